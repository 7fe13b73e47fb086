#include <criterion/criterion.h>
#include <gif_lib.h>

#include "bench/picture/animation.h"
#include "bench/picture/lcd_look.h"
#include "tests/picture/drawing.h"
#include "tests/support/files.h"

// Shows the number of each step in binary, and returns the frames of the GIF as those numbers.
static int played(int still_steps, int steps, int numbers[ANIMATION_MAX_FRAMES], int *samples) {
  enum { BITS = 20 };
  lcdv_picture *picture = blank_picture(BITS, 1);
  animation *film = animation_new();
  for (int step = -still_steps + 1; step <= steps; step++) {
    for (int bit = 0; bit < BITS; bit++) {
      picture->dots[0][bit] = step > 0 && step >> bit & 1;
    }
    if (animation_step(film)) {
      animation_add(film, picture, step * LCDV_US);
      ++*samples;
    }
  }
  FILE *stream = fopen(scratch_path("run.gif"), "wb");
  failure why;
  cr_assert(animation_write(film, picture, steps * LCDV_US, stream, &why));
  fclose(stream);
  animation_free(film);

  GifFileType *gif = DGifOpenFileName(scratch_path("run.gif"), NULL);
  cr_assert(gif != NULL && DGifSlurp(gif) == GIF_OK);
  int count = gif->ImageCount;
  cr_assert_leq(count, ANIMATION_MAX_FRAMES);
  lcd_layout layout = lcd_layout_of(picture);
  for (int i = 0; i < count; i++) {
    const SavedImage *image = &gif->SavedImages[i];
    int row = (lcd_top_of(&layout, 0) - image->ImageDesc.Top) * gif->SWidth;
    numbers[i] = 0;
    for (int bit = 0; bit < BITS; bit++) {
      numbers[i] |= (image->RasterBits[row + lcd_left_of(&layout, bit)] == LCDV_DOT_ON) << bit;
    }
  }
  DGifCloseFile(gif, NULL);
  return count;
}

Test(animation, a_short_burst_after_a_still_start_shows_every_step) {
  int numbers[ANIMATION_MAX_FRAMES];
  int samples = 0;
  cr_assert_eq(played(3000, 50, numbers, &samples), 51);
  for (int i = 0; i <= 50; i++) {
    cr_assert_eq(numbers[i], i);
  }
}

Test(animation, a_long_run_is_sampled_evenly_and_ends_on_its_last_picture) {
  int numbers[ANIMATION_MAX_FRAMES];
  int samples = 0;
  int count = played(0, 100003, numbers, &samples);
  cr_assert_geq(count, ANIMATION_MAX_FRAMES / 2);
  cr_assert_lt(samples, 16000);
  cr_assert_eq(numbers[count - 1], 100003);
  for (int i = 1; i + 1 < count; i++) {
    cr_assert_eq(numbers[i] - numbers[i - 1], numbers[0]);
  }
}
