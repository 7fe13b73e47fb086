"""A stand-in for RPi.GPIO and time.sleep whose pins and clock are those of a liblcdverify display."""

import ctypes
from ctypes import (
    c_char_p,
    c_double,
    c_int,
    c_int64,
    c_size_t,
    c_uint32,
    c_uint64,
    c_void_p,
)

# A GPIO number here is the bit of that pin in lcdverify.h.
DATA = list(range(8))
A0, CS, RES, E, SCL, SI = 8, 9, 11, 14, 16, 17
NOT_ON_THE_CHIP = 31

PROTOTYPES = {
    "setup_new": (c_void_p, c_char_p),
    "setup_bus": (None, c_void_p, c_char_p),
    "setup_vdd": (None, c_void_p, c_double),
    "setup_panel": (None, c_void_p, c_int, c_int, c_int, c_int),
    "setup_mirror": (None, c_void_p, c_int, c_int),
    "setup_chars": (None, c_void_p, c_int, c_int),
    "setup_optional_pins": (None, c_void_p, c_uint32),
    "setup_error": (c_char_p, c_void_p),
    "open": (c_void_p, c_void_p),
    "set_pins": (None, c_void_p, c_int64, c_uint32, c_uint32, c_uint32),
    "finish": (c_uint64, c_void_p),
    "finding_at": (c_void_p, c_void_p, c_size_t),
    "finding_rule": (c_char_p, c_void_p),
    "finding_message": (c_char_p, c_void_p),
    "finding_is_error": (c_int, c_void_p),
    "dot": (c_int, c_void_p, c_int, c_int),
    "text": (c_char_p, c_void_p, c_int),
}


class VirtualGpio:
    LOW, HIGH, OUT = 0, 1, 0

    def __init__(self, library, part, bus, volts, call_ns, pulled_up=(), **glass):
        self._library = ctypes.CDLL(library)
        self._call_ps = call_ns * 1000
        self._now_ps = 0
        self._levels = sum(1 << pin for pin in pulled_up)
        setup = self._call("setup_new", part.encode())
        self._call("setup_bus", setup, bus.encode())
        self._call("setup_vdd", setup, volts)
        self._call("setup_optional_pins", setup, self._levels)
        for name, values in glass.items():
            self._call(f"setup_{name}", setup, *values)
        self._display = self._call("open", setup)
        if not self._display:
            raise RuntimeError(self._call("setup_error", setup).decode())
        self._drive()

    def _call(self, name, *arguments):
        function = getattr(self._library, f"lcdverify_{name}")
        function.restype, *function.argtypes = PROTOTYPES[name]
        return function(*arguments)

    def _drive(self):
        self._call("set_pins", self._display, self._now_ps, self._levels, 0, 0)

    def setwarnings(self, enabled):
        """There are none to turn off."""

    def setup(self, pin, direction):
        """Every pin is an output from the start."""

    def output(self, pin, level):
        self._now_ps += self._call_ps
        if pin != NOT_ON_THE_CHIP:
            self._levels = self._levels & ~(1 << pin) | bool(level) << pin
            self._drive()

    def sleep(self, seconds):
        self._now_ps += round(seconds * 1e12)

    def dots(self, width, height):
        return [
            "".join(
                {0: ".", 1: "#"}.get(self._call("dot", self._display, x, y), "?")
                for x in range(width)
            )
            for y in range(height)
        ]

    def text(self, rows):
        return [self._call("text", self._display, row).decode() for row in range(rows)]

    def findings(self):
        """Ends the run."""
        self.sleep(0.01)
        self._drive()
        self._call("finish", self._display)
        found = []
        while finding := self._call("finding_at", self._display, len(found)):
            found.append(
                {
                    "rule": self._call("finding_rule", finding).decode(),
                    "severity": "error" if self._call("finding_is_error", finding) else "warning",
                    "message": self._call("finding_message", finding).decode(),
                }
            )
        return found
