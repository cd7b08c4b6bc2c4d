#include <stdio.h>

#define GOST_THREADS_IMPLEMENTATION
#include "gost_threads.h"

int main(void)
{
    gt_hole hole;
    if (gt_m_hole(10000, GT_COARSE, GT_INT_6H, GT_MATERIAL_ORDINARY, &hole) != GT_OK) {
        return 1;
    }
    printf("M10-6H: drill %ld um\n", (long)hole.drill_um);
    return 0;
}
