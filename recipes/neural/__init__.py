"""Distils a pretrained encoder into a network that fits a page. See docs/neural.md."""
