"""What can be claimed: the claim types, their validation, and the paper's claims as data files."""
