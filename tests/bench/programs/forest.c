// forest.pas in C, with no checks: the limit for a compiler that uses LLVM.
#include <stdio.h>

enum Ground { Empty, Tree, Fire };

struct Cell {
  enum Ground state;
  int heat;
};

static struct Cell even[402][402], uneven[402][402];
static int size, seed = 1, burnt;

static int chance(int one_in) {
  seed = (seed * 1741 + 12347) % 1048576;
  return seed < 1048576 / one_in;
}

static void advance(struct Cell old[][402], struct Cell young[][402]) {
  for (int row = 1; row <= size; ++row) {
    for (int col = 1; col <= size; ++col) {
      int fires = 0, heat = 0;
      for (int dr = -1; dr <= 1; ++dr) {
        for (int dc = -1; dc <= 1; ++dc) {
          heat += old[row + dr][col + dc].heat;
          fires += old[row + dr][col + dc].state == Fire;
        }
      }
      young[row][col] = (struct Cell){old[row][col].state, heat / 10 + 50 * fires};
      switch (old[row][col].state) {
        case Empty:
          if (heat < 40 && chance(50)) young[row][col].state = Tree;
          break;
        case Tree:
          if (fires > 0 || chance(100000)) young[row][col].state = Fire;
          break;
        case Fire:
          young[row][col].state = Empty;
          ++burnt;
          break;
      }
    }
  }
}

int main(void) {
  int steps = 0;
  if (scanf("%d %d", &size, &steps) != 2) return 1;
  for (int s = 0; s < steps / 2; ++s) {
    advance(even, uneven);
    advance(uneven, even);
  }
  printf("burnt %d seed %d\n", burnt, seed);
}
