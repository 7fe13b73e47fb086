// The same traffic in every format, through the command.
#include <stdio.h>
#include <zlib.h>

#include "tests/capture/support/checking.h"

static const char *const clean = "14 transfers";

static void assert_says_hello(const cJSON *report) {
  ASSERT_TEXT(verdict_in(report), clean);
  ASSERT_TEXT(shown_line(report, 0), "Hello");
}

static const char *gzipped(const char *path) {
  size_t size = 0;
  const char *bytes = read_file(path, &size);
  const char *packed = text_of("%s.gz", path);
  for (size_t half = 0; half < 2; half++) { // two members, as `cat a.gz b.gz` makes
    gzFile out = gzopen(packed, half ? "ab" : "wb");
    gzwrite(out, bytes + half * (size / 2), (unsigned)(half ? size - size / 2 : size / 2));
    cr_assert_eq(gzclose(out), Z_OK);
  }
  return packed;
}

static const char *fst_of(const char *vcd) {
  ASSERT_STATUS(RUN("vcd2fst", vcd, scratch_path("dump.fst")), 0);
  return scratch_path("dump.fst");
}

static const char *hello_session(const char *name, size_t unit, size_t chunk_bytes) {
  return as_sigrok_session(host_says_hello(host_4bit()), name,
                           (session_layout){8000000, unit, chunk_bytes});
}

static const char *cut_to(const char *path, size_t percent) {
  size_t size = 0;
  const char *bytes = read_file(path, &size);
  return scratch_bytes("cut", bytes, size * percent / 100);
}

Test(formats, are_recognised_by_content_packed_or_piped) {
  const host *source = host_says_hello(host_4bit());
  const char *vcd = scratch_file("vcd.csv", as_vcd(source));
  const char *files[] = {vcd, fst_of(vcd), hello_session("session.vcd", 1, 0),
                         scratch_file("table.sr", as_saleae_csv(source, 24000000))};
  for (size_t i = 0; i < LCDV_COUNT(files); i++) {
    assert_says_hello(CHECK(files[i], HD44780));
    assert_says_hello(CHECK(gzipped(files[i]), HD44780));
    assert_says_hello(report_of(RUN("sh", "-c", "cat \"$0\" | \"$@\"", files[i], lcdverify_path(),
                                    "check", "--json", "-", HD44780)));
  }
}

Test(formats, text_saved_by_windows_reads_as_the_clean_file) {
  const host *source = host_says_hello(host_4bit());
  const char *csv = as_saleae_csv(source, 24000000);
  const char *texts[] = {as_vcd(source), csv, replaced(replaced(csv, ",", ";"), ".", ",")};
  for (size_t i = 0; i < LCDV_COUNT(texts); i++) {
    const char *text = replaced(texts[i], "\n", "\r\n\r\n");
    assert_says_hello(CHECK(scratch_file("bom", text_of("\xEF\xBB\xBF%s", text)), HD44780));
    size_t size = 2 + 2 * strlen(text);
    for (size_t is_big = 0; is_big < 2; is_big++) {
      unsigned char *wide = keep(calloc(size, 1));
      wide[is_big] = 0xFF;
      wide[!is_big] = 0xFE;
      for (size_t at = 2; at < size; at += 2) {
        wide[at + is_big] = (unsigned char)text[at / 2 - 1];
      }
      assert_says_hello(CHECK(scratch_bytes("utf16", wide, size), HD44780));
    }
  }
}

Test(formats, sigrok_samples_of_any_size_straddle_chunks_in_numeric_order) {
  static const size_t units[] = {1, 2, 3, 4, 8, 9};
  const host *source = host_says_hello(host_4bit());
  const cJSON *expected = CHECK(scratch_file("a.csv", as_saleae_csv(source, 8000000)), HD44780);
  for (size_t i = 0; i < LCDV_COUNT(units); i++) {
    const cJSON *report = CHECK(hello_session("a.sr", units[i], 30001 * units[i] + 1), HD44780);
    assert_says_hello(report);
    cr_assert(cJSON_Compare(cJSON_GetObjectItem(report, "margins"),
                            cJSON_GetObjectItem(expected, "margins"), true));
  }
}

Test(formats, a_busy_sigrok_session_fills_many_batches) {
  enum { CLOCKS = 8 * 20000 };
  const char *metadata = "[device 1]\nsamplerate=2 MHz\nunitsize=1\nprobe1=scl\nprobe2=si\n"
                         "probe3=a0\nprobe4=cs\n";
  const char *samples = text_of("\x4D\x4D\x45\x45%s", repeated("\x44\x44\x45\x45\x45", CLOCKS));
  const char *path =
      zip_of("busy.sr", (zip_member[]){{"metadata", metadata}, {"logic-1-1", samples}, {0}});
  const cJSON *report = CHECK(path, S1D15605);
  cr_assert_eq(number_in(report, "transfers"), CLOCKS / 8.0);
  cr_assert_eq(number_in(margin_in(report, "tSCYC"), "worst_ns"), 2500);
}

Test(formats, sigrok_csv_and_sample_numbers) {
  const host *source = host_says_hello(host_8080());
  const char *rows = as_sigrok_csv(source, 50000000);
  ASSERT_TEXT(verdict_in(CHECK(scratch_file("rows.csv", rows), S1D15605)), "16 transfers");
  const char *nanoseconds = replaced(as_saleae_csv(source, 1000000000), "\n0.", "\n");
  const char *path = scratch_file("numbers.csv", replaced(nanoseconds, "Time [s]", "Sample"));
  ASSERT_TEXT(verdict_in(CHECK(path, S1D15605, "--rate=1000MHz")), "16 transfers");
}

Test(formats, a_truncated_file_is_checked_as_far_as_it_goes) {
  host *source = host_says_hello(host_4bit());
  host_data(source, repeated(" and many more", 40));
  const char *vcd = scratch_file("a.vcd", as_vcd(source));
  const char *files[] = {vcd, gzipped(vcd), scratch_file("a.csv", as_saleae_csv(source, 24000000)),
                         as_sigrok_session(source, "a.sr", (session_layout){8000000, 1, 200000})};
  for (size_t i = 0; i < LCDV_COUNT(files); i++) {
    const cJSON *report = CHECK(cut_to(files[i], 71), HD44780);
    ASSERT_CONTAINS(notes_in(report), "truncated");
    ASSERT_TEXT(rules_in(report, "error"), "");
    cr_assert(number_in(report, "transfers") > 200 && number_in(report, "transfers") < 574);
    cr_assert_null(strstr(notes_in(CHECK(files[i], HD44780)), "truncated"));
  }
  ASSERT_REFUSED(LCDVERIFY("check", cut_to(fst_of(vcd), 50), HD44780), "damaged, or truncated");
}

Test(formats, damaged_packing_is_refused) {
  const char *files[] = {gzipped(vcd_file(host_says_hello(host_4bit()))),
                         hello_session("a.sr", 1, 0)};
  for (size_t i = 0; i < LCDV_COUNT(files); i++) {
    size_t size = 0;
    const char *bytes = read_file(files[i], &size);
    char *damaged = memcpy(keep(malloc(size)), bytes, size);
    memset(damaged + size * 2 / 3, 0x55, 16);
    ASSERT_REFUSED(LCDVERIFY("check", scratch_bytes("bad", damaged, size), HD44780), "damaged");
  }
}

Test(formats, faulty_sigrok_sessions_are_refused_with_the_cause) {
  const char *good = "[device 1]\nsamplerate=1 MHz\nunitsize=1\nprobe1=scl\nprobe2=si\nprobe3=a0\n";
  const char *const cases[][4] = {
      {"meta.json", "{}", "logic-1-1", "not a sigrok session"},
      {"metadata", good, "logic-1-2", "chunk logic-1-1 is missing"},
      {"metadata", good, "analog-1-1", "no transfer"},
      {"metadata", replaced(good, "samplerate", "x"), "logic-1-1", "give it with --rate"},
      {"metadata", replaced(good, "1 MHz", "9 fast"), "logic-1-1", "metadata, samplerate"},
      {"metadata", replaced(good, "unitsize=1", "unitsize=0"), "logic-1-1", "metadata, unitsize"},
      {"metadata", replaced(good, "probe3", "probe9"), "logic-1-1", "probe9 does not fit"},
      {"metadata", repeated("; pad\n", 200000), "logic-1-1", "larger than the limit of 1 MiB"}};
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    zip_member members[] = {{cases[i][0], cases[i][1]}, {cases[i][2], "@@@@"}, {0}};
    ASSERT_REFUSED(LCDVERIFY("check", zip_of("a.sr", members), S1D15605), cases[i][3]);
  }
}

Test(formats, a_session_that_declares_too_many_samples_is_refused_at_once) {
  enum { CHUNKS = 17, SIZE_IN_DIRECTORY = 24, NAME_IN_DIRECTORY = 46 };
  zip_member members[CHUNKS + 2] = {{"metadata", "[device 1]\nunitsize=1\nprobe1=e\n"}};
  for (int i = 1; i <= CHUNKS; i++) {
    members[i] = (zip_member){text_of("logic-1-%d", i), "@@@@"};
  }
  size_t size = 0;
  const char *bytes = read_file(zip_of("a.sr", members), &size);
  char *bomb = memcpy(keep(malloc(size)), bytes, size);
  for (char *at = bomb; (at = memmem(at, size - (size_t)(at - bomb), "PK\1\2", 4)); at++) {
    at[SIZE_IN_DIRECTORY + 3] = at[NAME_IN_DIRECTORY] == 'l' ? '\xFE' : '\0';
  }
  ASSERT_REFUSED(LCDVERIFY("check", scratch_bytes("bomb.sr", bomb, size), HD44780),
                 "more than the limit of 64 GiB");
}

Test(formats, a_gzip_bomb_is_refused) {
  size_t size = 0;
  const char *header = read_file(gzipped(vcd_file(host_4bit())), &size);
  const char *path = scratch_bytes("bomb.gz", header, size);
  const char *blank =
      read_file(gzipped(scratch_file("blank", repeated("\n\n\n\n", 1 << 20))), &size);
  FILE *out = fopen(path, "ab");
  for (int i = 0; i < 1000; i++) {
    fwrite(blank, 1, size, out);
  }
  fclose(out);
  ASSERT_REFUSED(LCDVERIFY("check", path, HD44780), "past the limit of 500 times its size");
}

Test(formats, other_files_are_refused_by_name) {
  ASSERT_REFUSED(LCDVERIFY("check", scratch_file("a.vcd", ""), HD44780),
                 "a.vcd: the file is empty");
  ASSERT_REFUSED(LCDVERIFY("check", lcdverify_path(), HD44780), "is not a VCD, FST");
  ASSERT_REFUSED(LCDVERIFY("check", "absent.vcd", HD44780), "absent.vcd: cannot open");
  ASSERT_REFUSED(LCDVERIFY("check", "docs", HD44780), "docs: cannot read");
  ASSERT_REFUSED(LCDVERIFY("check", HD44780), "needs a file");
}
