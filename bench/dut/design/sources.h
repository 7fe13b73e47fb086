// A user's design as the simulators' compilers need it.
#ifndef BENCH_DUT_DESIGN_SOURCES_H
#define BENCH_DUT_DESIGN_SOURCES_H

#include "bench/dut/options.h"

typedef struct {
  const char *name;
  const char *value;   // as typed, without quotes
  const char *literal; // in the design's language
} design_parameter;

typedef struct {
  const char *top;
  bool is_vhdl;
  bool older_dialect; // Verilog-2005 or VHDL-93, for sources that use newer keywords as names
  text_list files;
  text_list file_lists;    // every one that was read, the nested ones too
  text_list library_files; // their modules count only where they are used
  // Searched for included files, modules and memory files: those given, then the sources' own.
  text_list folders;
  text_list defines;
  design_parameter *parameters;
  size_t parameter_count;
  text_list simulator_arguments;
  text_list replaced_modules;
  bool zero_init;
  const char *scratch; // a folder for this run's own files
} design;

// Reads the file lists, and checks that every file and folder exists.
bool design_gather(const source_options *options, design *self, failure *why);

// Adds what a -f list names. Defined in file_list.c.
bool design_read_list(design *self, const char *path, failure *why);

bool is_identifier(const char *text);

#endif
