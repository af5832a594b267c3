/* The recurrences of src/suites/inner-loops.ts in plain doubles, as the limit of what the machine can do.
   Usage: loops NAME. Prints the median seconds of one run, and the first class's throughput. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* Volatile, so that the compiler cannot specialise the loops for sizes that the library does not know either. */
static volatile int many_jobs = 10000, class_jobs = 30, classes = 3, stations = 10, levels = 64;

static double demand(int station, int class, int count) { return 1 / (1 + (double)((station + 3 * class) % count) / count); }

/* Buzen's recurrence over 100 single servers. */
static double single_servers(void) {
  int jobs = many_jobs;
  double *g = calloc(jobs + 1, sizeof *g);
  g[0] = 1;
  for (int k = 0; k < 100; k++) {
    double d = demand(k, 0, 100);
    for (int n = 1; n <= jobs; n++) g[n] += d * g[n - 1];
  }
  double throughput = g[jobs - 1] / g[jobs];
  free(g);
  return throughput;
}

/* Horner's rule over the speeds of 8 stations of 64 servers. With more of them, plain doubles would overflow. */
static double multi_servers(void) {
  int jobs = many_jobs, servers = levels;
  size_t bytes = (jobs + 1) * sizeof(double);
  double *g = calloc(1, bytes), *inner = malloc(bytes);
  g[0] = 1;
  for (int k = 0; k < 8; k++) {
    double d = servers * demand(k, 0, 8);
    inner[0] = g[0];
    for (int n = 1; n <= jobs; n++) inner[n] = g[n] + d / servers * inner[n - 1];
    for (int level = servers - 1; level >= 1; level--) {
      double weight = d / level;
      for (int n = jobs; n >= 1; n--) inner[n] = g[n] + weight * inner[n - 1];
    }
    memcpy(g, inner, bytes);
  }
  double throughput = g[jobs - 1] / g[jobs];
  free(g);
  free(inner);
  return throughput;
}

/* Exact mean value analysis over every population vector. */
static double mean_values(void) {
  int R = classes, K = stations, N = class_jobs, size = 1, stride[R], jobs[R];
  double d[R][K], residence[K], throughput[R];
  for (int r = 0; r < R; r++) {
    stride[r] = size;
    size *= N + 1;
    jobs[r] = 0;
    for (int k = 0; k < K; k++) d[r][k] = demand(k, r, K);
  }
  double *queue = calloc((size_t)size * K, sizeof *queue);
  for (int at = 1; at < size; at++) {
    for (int r = 0; ++jobs[r] > N; r++) jobs[r] = 0;
    for (int r = 0; r < R; r++) {
      if (jobs[r] == 0) continue;
      double *before = queue + (size_t)(at - stride[r]) * K, round = 0;
      for (int k = 0; k < K; k++) round += residence[k] = d[r][k] * (1 + before[k]);
      double x = throughput[r] = jobs[r] / round;
      for (int k = 0; k < K; k++) queue[(size_t)at * K + k] += x * residence[k];
    }
  }
  free(queue);
  return throughput[0];
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

static int ascending(const void *a, const void *b) { return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b); }

int main(int count, char **args) {
  if (count != 2) return 2;
  double (*loop)(void) = !strcmp(args[1], "single-servers") ? single_servers : !strcmp(args[1], "multi-servers") ? multi_servers : mean_values;
  double seconds[31], answer = 0;
  for (int run = 0; run < 31; run++) {
    double start = now();
    answer = loop();
    seconds[run] = now() - start;
  }
  qsort(seconds, 31, sizeof *seconds, ascending);
  printf("%.17g %.17g\n", seconds[15], answer);
  return 0;
}
