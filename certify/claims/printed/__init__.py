"""Sets and lists as papers print them, in TeX or plain text: `tokens`, then `grammar`, then a key's value."""
