"""Usage: port_replay.py record|replay FOLDER

The tests of the wrappers and streamers run under Icarus, which has no coverage. `record` writes
copies of those modules to FOLDER/rtl that log their ports at each clock. `replay` turns the logs in
FOLDER/traces into FOLDER/replay.v, which gives Verilator the same inputs and requires the same outputs.
"""

import re
import sys
from collections import defaultdict
from pathlib import Path

MODULES = (
    "lcdv_wishbone",
    "lcdv_axi_lite",
    "lcdv_frame_streamer",
    "lcdv_text_streamer",
)
WIDEST_PORT = 32 * 14


def source_of(module):
    return Path(f"rtl/{module}.v").read_text()


def interface_of(module):
    """The names of its parameters, its inputs other than the clock, and its outputs."""
    header = re.sub(r"//.*", "", source_of(module)).split("\n);")[0]
    return (
        re.findall(r"parameter\b[^=]*?(\w+)\s*=", header),
        [name for name in re.findall(r"\w+_n?i\b", header) if name != "clk_i"],
        re.findall(r"\w+_n?o\b", header),
    )


def parameter_logger(name):
    if not name.endswith("File"):
        return f'$fdisplay(trace, "{name} %0d\'h%h", $bits({name}), {name});'
    # The test deletes the file when it ends, so the log holds its bytes.
    return f"""$fwrite(trace, "{name} ");
    if ({name} != "") begin
      copied = $fopen({name}, "r");
      for (code = $fgetc(copied); code >= 0; code = $fgetc(copied)) $fwrite(trace, "%h", code[7:0]);
    end
    $fdisplay(trace);"""


def record(folder):
    (folder / "rtl").mkdir()
    for module in MODULES:
        parameters, inputs, outputs = interface_of(module)
        ports = inputs + outputs
        logger = f"""
  integer trace, copied, code;
  initial begin
    trace = $fopen(`TRACE, "w");
    $fdisplay(trace, "{module}");
    {" ".join(map(parameter_logger, parameters))}
  end
  always @(posedge clk_i) $fdisplay(trace, "{" ".join(["%b"] * len(ports))}", {", ".join(ports)});
endmodule"""
        (folder / f"rtl/{module}.v").write_text(source_of(module).replace("endmodule", logger))


def vector_of(line, inputs, outputs, is_first):
    """The ports in hex, each output with a mask of the bits that count."""
    ports = dict(zip(inputs + outputs, line.split(), strict=True))
    words = []
    for name, bits in ports.items():
        words.append(int(re.sub("[xz]", "0", bits), 2))
        if name in outputs:
            # What is left from before the first reset differs between simulators.
            is_stale = is_first or (name == "req_o" and ports["req_valid_o"] != "1")
            words.append(0 if is_stale else int(bits.translate(str.maketrans("01xz", "1100")), 2))
    return " ".join(f"{word:x}" for word in words) + "\n"


def parameter_value(stem, line):
    name, _, value = line.partition(" ")
    if name.endswith("File") and value:
        Path(f"{stem}.{name}").write_bytes(bytes.fromhex(value))
        return f'.{name}("{stem}.{name}")'
    if name.endswith("File"):
        return f'.{name}("")'
    return f".{name}({value})"


def player(index, stem, module, parameter_lines):
    _, inputs, outputs = interface_of(module)
    fields = inputs + [f"{name}_{part}" for name in outputs for part in ("was", "known")]
    checks = "\n".join(
        f'      if ((({name} ^ {name}_was) & {name}_known) != 0) $fatal(1, "{name} differs");'
        for name in outputs
    )
    return f"""
  if (1) begin : player{index}
    reg  [{WIDEST_PORT - 1}:0] {", ".join(f"{name} = 0, {name}_next" for name in fields)};
    wire [{WIDEST_PORT - 1}:0] {", ".join(outputs)};
    integer file = 0, count;
    {module} #({", ".join(parameter_value(stem, line) for line in parameter_lines)}) u (
      .clk_i(clk && !ended[{index}]), {", ".join(f".{name}({name})" for name in inputs + outputs)});
    always @(negedge clk) if (!ended[{index}]) begin
      if (file == 0) file = $fopen("{stem}", "r");
      count = $fscanf(file, "{" %h" * len(fields)}", {", ".join(f"{name}_next" for name in fields)});
      if (count != {len(fields)}) ended[{index}] <= 1;
      {" ".join(f"{name} <= {name}_next;" for name in fields)}
    end
    always @(posedge clk) if (!ended[{index}]) begin
{checks}
    end
  end"""


def replay(folder):
    vectors = defaultdict(list)  # runs with the same parameters share an instance
    for trace in sorted((folder / "traces").iterdir()):
        module, *lines = trace.read_text().splitlines() or [None]
        if module:
            parameters, inputs, outputs = interface_of(module)
            vectors[module, tuple(lines[: len(parameters)])] += [
                vector_of(line, inputs, outputs, clock == 0)
                for clock, line in enumerate(lines[len(parameters) :])
            ]
    if not vectors:
        sys.exit(f"{folder}/traces: the tests left nothing to replay")
    players = []
    for index, ((module, parameter_lines), lines) in enumerate(vectors.items()):
        stem = folder / f"vectors{index}"
        stem.write_text("".join(lines))
        players.append(player(index, stem, module, parameter_lines))
    (folder / "replay.v").write_text(f"""// verilator coverage_off
module replay(input wire clk);
  reg [{len(players) - 1}:0] ended = 0;
  always @(posedge clk) if (&ended) $finish;
{"".join(players)}
endmodule
""")


if __name__ == "__main__":
    {"record": record, "replay": replay}[sys.argv[1]](Path(sys.argv[2]))
