"""The search for the goal Finish on time, also under a limit on changes to a booking."""
