"""The release. metadata.txt repeats it, and a test holds the two equal."""

VERSION = "0.3.0"
