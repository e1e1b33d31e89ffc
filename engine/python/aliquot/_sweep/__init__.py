"""Sweeps: many games under many models, here or on a Dask cluster. See docs/sweeps.md."""
