"""The patient list and the resources, edited like a spreadsheet."""
