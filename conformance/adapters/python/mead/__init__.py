"""Fees and pledges of Nine Chronicles, as docs/rules/mead.md states them."""
