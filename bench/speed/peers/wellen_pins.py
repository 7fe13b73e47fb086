"""Loads some signals of a waveform with pywellen, and prints how often each changes.

Usage: python wellen_pins.py FILE NAME...
"""

import json
import sys

import pywellen  # type: ignore[import-untyped]


def main(path: str, *names: str) -> None:
    wave = pywellen.Waveform(path, multi_threaded=True)
    print(json.dumps({var.name: len(var.signal) for var in wave.all_vars() if var.name in names}))


if __name__ == "__main__":
    main(*sys.argv[1:])
