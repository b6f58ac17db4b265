/* Reads "n" and then pairs of vertices from 0, and prints how many seconds libplanarity's gp_Embed takes. */
#include <planarity/graph.h>
#include <stdio.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

int main(void) {
    int n, u, v;
    graphP graph = gp_New();
    if (scanf("%d", &n) != 1 || gp_InitGraph(graph, n) != OK) return 1;
    int first = gp_GetFirstVertex(graph);
    while (scanf("%d %d", &u, &v) == 2) {
        if (gp_AddEdge(graph, first + u, 0, first + v, 0) != OK) return 1;
    }
    double start = now();
    if (gp_Embed(graph, EMBEDFLAGS_PLANAR) != OK) return 1;
    printf("%f\n", now() - start);
    return 0;
}
