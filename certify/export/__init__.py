"""From a valid certificate to what people and other programs read. Callers check it first."""
