/* The AMPL solver library, as the oracle for .nl and .sol files.
 *   binary FROM TO   writes FROM.nl again, in binary, as TO.nl
 *   evaluate STUB    for each point on the input: the objective, the constraints, the logical ones
 *   solution STUB    from STUB.sol: the result code, then the values, then the duals
 */
#include "asl.h"

static void print(real *numbers, int count) {
  for (int i = 0; numbers && i < count; i++) printf("%.17g ", numbers[i]);
}

static void evaluate(ASL *asl) {
  real *x = calloc(n_var, sizeof(real)), *rows = calloc(n_con + 1, sizeof(real));
  for (;;) {
    for (int i = 0; i < n_var; i++)
      if (scanf("%lf", x + i) != 1) return;
    printf("%.17g ", objval(0, x, NULL));
    conval(x, rows, NULL);
    print(rows, n_con);
    for (int i = 0; i < n_lcon; i++) printf("%d ", lconval(i, x, NULL));
    printf("\n");
  }
}

int main(int count, char **words) {
  ASL *asl = ASL_alloc(ASL_read_fg);
  FILE *file = jac0dim(words[2], strlen(words[2]));
  if (!strcmp(words[1], "binary"))
    return fg_wread(file, ASL_keep_all_suffixes | ASL_allow_CLP) || fg_write(words[3], NULL, ASL_write_binary);
  want_derivs = 0;
  fg_read(file, ASL_allow_CLP);
  if (!strcmp(words[1], "evaluate")) {
    evaluate(asl);
    return 0;
  }
  real *values, *duals;
  if (!read_soln(&values, &duals)) return 1;
  printf("%d\n", solve_result_num);
  print(values, n_var);
  printf("\n");
  print(duals, n_con);
  printf("\n");
  return 0;
}
