"""From a claim to its certificate. docs/certificate.md defines every step and value."""
