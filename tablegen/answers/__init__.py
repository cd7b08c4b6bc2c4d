"""Answers for the command line, from the compiled data. Nothing here loads or checks sources."""
