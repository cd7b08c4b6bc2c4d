/* A program written against release 1.0.0. Add to it, but never change it: it must go on passing. */
#include <assert.h>

#define GOST_THREADS_IMPLEMENTATION
#include "gost_threads.h"

int main(void)
{
    gt_limits t;
    gt_hole h;
    gt_engagement e;
    gt_group group;
    gt_size size = {0};
    assert(gt_mr_limits(10000, 1500, GT_EXT_6E, &t) == GT_OK && t.status == GT_STATUS_PRINTED);
    assert(t.major.nominal_um == 10000 && t.pitch_diameter.min_um == 8827 && t.minor.max_um == 8470 && t.root.min_um == 7959);
    assert(gt_m_hole(10000, GT_COARSE, GT_INT_6H, GT_MATERIAL_ORDINARY, &h) == GT_OK && h.drill_um == 8500);
    assert(gt_mr_hole(10000, 1500, GT_INT_5H6H, GT_MATERIAL_TITANIUM, &h) == GT_OK && h.status == GT_STATUS_DERIVED);
    assert(h.min_um == 8730 && h.max_um == 8930 && h.drill_um == GT_NONE);
    assert(gt_m_hole_for_factor(10000, 1500, GT_INT_6H, 130, &h) == GT_OK && h.min_um == 8570);
    assert(gt_mr_hole_for_factor(10000, 1500, GT_INT_6H, 900, &h) == GT_ERR_NO_TOLERANCE);
    assert(gt_m_hole(81000, 2000, GT_INT_6H, GT_MATERIAL_DUCTILE, &h) == GT_ERR_NOT_IN_STANDARD);
    assert(gt_mr_engagement(10000, 1500, &e) == GT_OK && e.short_max_um == 5000 && e.normal_max_um == 15000);
    assert(gt_mr_engagement_group(10000, 1500, 15000, &group) == GT_OK && group == GT_GROUP_N);
    assert(gt_m_next_size(&size) == GT_OK && size.d_um == 1000 && size.pitch_um == 200 && !size.coarse);
    assert(gt_mr_next_size(0) == GT_ERR_ARGUMENT);
    assert(GT_OK == 0 && GT_NONE == -1 && GT_COARSE == -32000 && GT_EXT_4G == 1 && GT_EXT_6H == 7 && GT_INT_6H == 13);
    assert(GT_INT_7G == 16 && GT_MATERIAL_ORDINARY == 32 && GT_MATERIAL_NICKEL_BASED == 39 && GT_STATUS_DERIVED == 4);
    assert(GT_FORMAT_VERSION == 1 && GT_DATASET_VERSION[0] && GT_DATA_DIGEST[0] && GT_SIGNOFF[0]);
    return 0;
}
