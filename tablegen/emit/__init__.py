"""Stage 4: one small emitter per artifact turns the dataset into bytes."""
