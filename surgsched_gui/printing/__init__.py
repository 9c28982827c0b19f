"""The plan on paper, as a PDF and as a picture."""
