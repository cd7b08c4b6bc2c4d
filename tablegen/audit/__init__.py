"""The tools of an auditor. They read the stages, and no stage reads them."""
