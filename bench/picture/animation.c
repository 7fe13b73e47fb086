#include "bench/picture/animation.h"

#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "bench/picture/lcd_look.h"

// In hundredths of a second. A frame lasts as long as it did in the run, within these bounds.
enum { SHORTEST_FRAME = 4, LONGEST_FRAME = 100, LAST_FRAME = 300 };

// Rendering costs far more than a transfer, so each doubling of the run beyond this halves the
// rate.
enum { STEPS_SAMPLED_IN_FULL = 4096 };

typedef struct {
  uint64_t progress;
  lcdv_time time;
  int width, height;
  uint8_t dots[]; // four in a byte
} frame;

struct animation {
  uint64_t steps;
  uint64_t stride;   // steps from one sample to the next
  uint64_t progress; // steps that changed the picture, as far as the samples tell
  uint64_t span;     // progress from one frame to the next
  frame *frames[ANIMATION_MAX_FRAMES + 1];
  size_t count;
};

animation *animation_new(void) {
  animation *self = allocate(sizeof *self);
  self->stride = self->span = 1;
  return self;
}

void animation_free(animation *self) {
  for (size_t i = 0; self != NULL && i < self->count; i++) {
    free(self->frames[i]);
  }
  free(self);
}

// Keeps the last frame of each span.
static void thin_out(animation *self) {
  size_t kept = 0;
  for (size_t i = 0; i < self->count; i++) {
    if (i + 1 < self->count && (self->frames[i]->progress - 1) / self->span ==
                                   (self->frames[i + 1]->progress - 1) / self->span) {
      free(self->frames[i]);
    } else {
      self->frames[kept++] = self->frames[i];
    }
  }
  self->count = kept;
}

bool animation_step(animation *self) {
  if (++self->steps > self->stride * STEPS_SAMPLED_IN_FULL) {
    self->stride *= 2;
  }
  return self->steps % self->stride == 0;
}

void animation_add(animation *self, const lcdv_picture *picture, lcdv_time time) {
  size_t size = (size_t)(picture->width * picture->height + 3) / 4;
  frame *added = allocate(sizeof *added + size);
  *added = (frame){self->progress + self->stride, time, picture->width, picture->height};
  for (int y = 0, i = 0; y < picture->height; y++) {
    for (int x = 0; x < picture->width; x++, i++) {
      added->dots[i / 4] |= (uint8_t)(picture->dots[y][x] << i % 4 * 2);
    }
  }
  const frame *last = self->count > 0 ? self->frames[self->count - 1] : NULL;
  if (last != NULL && last->width == added->width && last->height == added->height &&
      memcmp(last->dots, added->dots, size) == 0) {
    free(added);
    return;
  }
  self->progress = added->progress;
  self->frames[self->count++] = added;
  for (thin_out(self); self->count > ANIMATION_MAX_FRAMES; thin_out(self)) {
    self->span *= 2;
  }
}

static void unpack(const frame *packed, const lcd_layout *layout, lcdv_picture *picture) {
  for (int y = 0; y < layout->rows; y++) {
    for (int x = 0; x < layout->columns; x++) {
      int i = y * packed->width + x;
      bool inside = x < packed->width && y < packed->height;
      picture->dots[y][x] = (uint8_t)(inside ? packed->dots[i / 4] >> i % 4 * 2 & 3 : LCDV_DOT_OFF);
    }
  }
}

static int write_bytes(GifFileType *gif, const GifByteType *bytes, int size) {
  fwrite(bytes, 1, (size_t)size, gif->UserData);
  return size;
}

static bool put_header(GifFileType *gif, int width, int height) {
  GifColorType colours[INK_COUNT];
  for (int i = 0; i < INK_COUNT; i++) {
    colours[i] = (GifColorType){lcd_palette[i].red, lcd_palette[i].green, lcd_palette[i].blue};
  }
  ColorMapObject map = {INK_COUNT, GifBitSize(INK_COUNT), false, colours};
  static const GifByteType loop_for_ever[] = {1, 0, 0};
  EGifSetGifVersion(gif, true);
  return EGifPutScreenDesc(gif, width, height, 8, INK_GLASS, &map) &&
         EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
         EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") &&
         EGifPutExtensionBlock(gif, sizeof loop_for_ever, loop_for_ever) &&
         EGifPutExtensionTrailer(gif);
}

// Writes the band of rows that differs from `shown`, and brings `shown` up to date.
static bool put_frame(GifFileType *gif, uint8_t *pixels, uint8_t *shown, int delay) {
  size_t width = (size_t)gif->SWidth;
  size_t top = 0;
  size_t bottom = (size_t)gif->SHeight - 1;
  while (top < bottom && memcmp(pixels + top * width, shown + top * width, width) == 0) {
    top++;
  }
  while (top < bottom && memcmp(pixels + bottom * width, shown + bottom * width, width) == 0) {
    bottom--;
  }
  size_t rows = bottom - top + 1;
  memcpy(shown + top * width, pixels + top * width, rows * width);
  GraphicsControlBlock control = {DISPOSE_DO_NOT, false, delay, NO_TRANSPARENT_COLOR};
  GifByteType extension[4];
  int extension_size = (int)EGifGCBToExtension(&control, extension);
  return EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, extension_size, extension) &&
         EGifPutImageDesc(gif, 0, (int)top, (int)width, (int)rows, false, NULL) &&
         EGifPutLine(gif, pixels + top * width, (int)(rows * width));
}

static int delay_of(const animation *self, size_t index) {
  if (index + 1 == self->count) {
    return LAST_FRAME;
  }
  lcdv_time lasted = (self->frames[index + 1]->time - self->frames[index]->time) / (10 * LCDV_MS);
  return (int)lcdv_later(SHORTEST_FRAME, lcdv_earlier(lasted, LONGEST_FRAME));
}

bool animation_write(animation *self, const lcdv_picture *last, lcdv_time end, FILE *stream,
                     failure *why) {
  animation_add(self, last, end);
  int error = 0;
  GifFileType *gif = EGifOpen(stream, write_bytes, &error);
  if (gif == NULL) {
    return fail(why, "cannot make a GIF: %s", GifErrorString(error));
  }
  lcd_layout layout = lcd_layout_of(last);
  int width = lcd_image_width(&layout);
  int height = lcd_image_height(&layout);
  size_t size = (size_t)width * (size_t)height;
  lcdv_picture *picture = allocate(sizeof *picture);
  uint8_t *pixels = allocate(size);
  uint8_t *shown = memset(allocate(size), INK_COUNT, size);
  bool ok = put_header(gif, width, height);
  for (size_t i = 0; ok && i < self->count; i++) {
    unpack(self->frames[i], &layout, picture);
    lcd_draw(&layout, picture, pixels);
    ok = put_frame(gif, pixels, shown, delay_of(self, i));
  }
  if (!ok) {
    fail(why, "cannot make a GIF: %s", GifErrorString(gif->Error));
  }
  EGifCloseFile(gif, &error);
  free(picture);
  free(pixels);
  free(shown);
  return ok;
}
