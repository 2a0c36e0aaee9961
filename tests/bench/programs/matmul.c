// matmul.pas in C, with no checks: the limit for a compiler that uses LLVM.
#include <stdio.h>

enum { Prime = 1009 };

static struct Matrix {
  int at[300][300];
} base, power, product;
static int size;

static void fill(struct Matrix* m, int salt) {
  for (int row = 1; row <= size; ++row) {
    for (int col = 1; col <= size; ++col)
      m->at[row - 1][col - 1] = (row * row * col + salt * col * col + row) % Prime;
  }
}

static void multiply(const struct Matrix* a, const struct Matrix* b, struct Matrix* c) {
  for (int row = 0; row < size; ++row) {
    for (int col = 0; col < size; ++col) {
      int sum = 0;
      for (int k = 0; k < size; ++k) sum += a->at[row][k] * b->at[k][col];
      c->at[row][col] = sum % Prime;
    }
  }
}

static int digest(const struct Matrix* m) {
  int hash = 0;
  for (int row = 0; row < size; ++row) {
    for (int col = 0; col < size; ++col) hash = (hash * 131 + m->at[row][col]) % 1000003;
  }
  return hash;
}

int main(void) {
  int rounds = 0;
  if (scanf("%d %d", &size, &rounds) != 2) return 1;
  fill(&base, 7);
  fill(&power, 13);
  for (int r = 0; r < rounds; ++r) {
    multiply(&power, &base, &product);
    power = product;
  }
  printf("corner %d %d\nchecksum %d\n", power.at[0][0], power.at[size - 1][size - 1],
         digest(&power));
}
