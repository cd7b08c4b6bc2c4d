/*
 * Part of gost_threads.h; do not include or edit it. The packed tables, which are private.
 *
 * A size is found through its diameter, the list and its variant. The variant names the rows that hold
 * its figures as distances from d. The build has proved that they expand to every published cell.
 */
#ifndef GOST_THREADS_TABLES_H
#define GOST_THREADS_TABLES_H

#if defined(GT_WITHOUT_MR) && defined(GT_WITHOUT_M)
#error "GT_WITHOUT_MR and GT_WITHOUT_M together leave nothing"
#endif

/* On AVR a constant stays in flash only if it is marked so, and must then be read from there. */
#ifdef __AVR__
#include <avr/pgmspace.h>
#define GT_FLASH PROGMEM
#define GT_READ(cell) ((sizeof(cell) == 1U) ? (uint16_t)pgm_read_byte(&(cell)) : (uint16_t)pgm_read_word(&(cell)))
#else
#define GT_FLASH
#define GT_READ(cell) ((uint16_t)(cell))
#endif

typedef struct {
    uint8_t position;       /* 0 to 4 for h, g, e, H, G */
    uint8_t grade;          /* grade of the pitch diameter, less 4 */
    uint8_t crest;          /* grade of d for a bolt or of D1 for a nut, less 4 */
} gt_classes_row;

typedef struct {
    uint16_t pitch;         /* P, um */
    uint16_t rise[6];       /* A of the six materials in whole um: as printed, or else C P */
} gt_pitches_row;

typedef struct {
    uint16_t quarter;       /* d in units of 4 um */
    uint8_t first;          /* where its sizes start in the list */
    uint8_t total;          /* how many it has */
} gt_diameters_row;

typedef struct {
    uint8_t variant;        /* its row */
} gt_list_row;

typedef struct {
    uint8_t pitch;          /* row of the pitches */
    uint8_t figures;        /* row of the ranges (MR) or holes (M) */
    uint8_t marks;          /* row of the marks */
} gt_variants_row;

typedef struct {
    uint8_t coarse;         /* 1 for the coarse pitch */
    uint8_t slots[4];       /* 2 bits a slot, 0 for none or else the status. MR: the classes, then the engagement.
                               M: the classes and 1 for a drill, first for ordinary and then for ductile materials */
} gt_marks_row;

typedef struct {
    uint16_t nut[3];        /* TD2 of grades 4, 5 and 6 */
    uint16_t engagement[2]; /* the longest S and N */
    uint8_t profile;        /* row of the profiles */
    uint8_t bolt[2];        /* Td2 of grades 4 and 6 */
    uint8_t root[2];        /* Td1 = Td3 less Td2, of grades 4 and 6 */
} gt_ranges_row;

typedef struct {
    uint16_t under[3];      /* d less d2, d1 and d3 */
    uint16_t bolt[2];       /* Td of grades 4 and 6 */
    uint16_t nut[3];        /* TD1 of grades 4, 5 and 6 */
    uint8_t deviation[3];   /* -es of h, g and e */
} gt_profiles_row;

typedef struct {
    uint16_t under[2];      /* d less the H hole, in 10 um */
    uint16_t drill[2];      /* d less the drill, in 10 um */
    uint16_t minor;         /* d less D1, um (GOST 24705) */
    uint16_t nut[3];        /* TD1 of grades 5, 6 and 7, or 0 for none, um (GOST 16093) */
    uint8_t shift[2];       /* the G hole less the H hole, in 10 um */
    uint8_t upper[6];       /* the upper deviation for grades 5, 6 and 7, in 10 um */
    uint8_t deviation;      /* EI of G, um (GOST 16093) */
} gt_holes_row;

/* The parts of each class, by its code less 1 (GOST R 71451, 4.7). */
static const gt_classes_row gt_classes_table[16] GT_FLASH = {
    {1U, 0U, 0U}, {1U, 0U, 2U}, {0U, 0U, 0U}, {0U, 0U, 2U}, {2U, 2U, 2U}, {1U, 2U, 2U}, {0U, 2U, 2U},
    {3U, 0U, 0U}, {3U, 0U, 2U}, {3U, 0U, 1U}, {3U, 1U, 1U}, {3U, 1U, 2U}, {3U, 2U, 2U}, {4U, 2U, 2U},
    {3U, 3U, 3U}, {4U, 3U, 3U},
};

/* The pitches, and how far the crest rises (GOST 19257, appendix 2, table 1). */
static const gt_pitches_row gt_pitches_table[24] GT_FLASH = {
    {200U, {16U, 23U, 14U, 26U, 30U, 34U}}, {250U, {20U, 29U, 18U, 32U, 37U, 42U}},
    {300U, {24U, 34U, 22U, 39U, 45U, 51U}}, {350U, {28U, 40U, 25U, 45U, 52U, 59U}},
    {400U, {32U, 46U, 29U, 52U, 60U, 68U}}, {450U, {36U, 52U, 33U, 58U, 67U, 76U}},
    {500U, {40U, 57U, 36U, 65U, 75U, 85U}}, {600U, {48U, 69U, 44U, 78U, 90U, 92U}},
    {700U, {56U, 80U, 51U, 91U, 105U, 119U}}, {750U, {60U, 86U, 55U, 97U, 112U, 127U}},
    {800U, {64U, 92U, 58U, 104U, 120U, 136U}}, {1000U, {80U, 115U, 73U, 130U, 150U, 170U}},
    {1250U, {100U, 144U, 90U, 162U, 187U, 212U}}, {1500U, {120U, 172U, 110U, 195U, 225U, 255U}},
    {1750U, {140U, 201U, 127U, 227U, 262U, 295U}}, {2000U, {160U, 230U, 146U, 260U, 300U, 340U}},
    {2500U, {200U, 288U, 182U, 325U, 375U, 425U}}, {3000U, {240U, 345U, 219U, 390U, 450U, 510U}},
    {3500U, {280U, 402U, 256U, 455U, 525U, 595U}}, {4000U, {320U, 460U, 292U, 520U, 600U, 680U}},
    {4500U, {360U, 518U, 328U, 585U, 675U, 765U}}, {5000U, {400U, 575U, 365U, 650U, 750U, 850U}},
    {5500U, {440U, 632U, 401U, 715U, 825U, 935U}}, {6000U, {480U, 690U, 438U, 780U, 900U, 1020U}},
};

#ifndef GT_WITHOUT_MR
/* The nominal diameters, in rising order. */
static const gt_diameters_row gt_mr_diameters_table[62] GT_FLASH = {
    {250U, 58U, 1U}, {300U, 58U, 1U}, {350U, 59U, 1U}, {400U, 60U, 1U}, {450U, 60U, 1U},
    {500U, 61U, 1U}, {550U, 62U, 1U}, {625U, 62U, 1U}, {750U, 46U, 2U}, {875U, 48U, 2U},
    {1000U, 50U, 2U}, {1250U, 52U, 2U}, {1500U, 22U, 3U}, {2000U, 10U, 4U}, {2500U, 0U, 5U},
    {3000U, 5U, 5U}, {3500U, 14U, 4U}, {4000U, 14U, 4U}, {4500U, 18U, 4U}, {5000U, 18U, 4U},
    {5500U, 18U, 4U}, {6000U, 25U, 3U}, {6750U, 25U, 3U}, {7500U, 25U, 3U}, {8250U, 25U, 3U},
    {9000U, 25U, 3U}, {9750U, 28U, 3U}, {10500U, 25U, 3U}, {11250U, 25U, 3U}, {12000U, 31U, 3U},
    {13000U, 31U, 3U}, {14000U, 31U, 3U}, {15000U, 34U, 3U}, {16000U, 37U, 3U}, {17000U, 40U, 3U},
    {18000U, 43U, 3U}, {19000U, 40U, 3U}, {20000U, 32U, 2U}, {21250U, 32U, 2U}, {22500U, 32U, 2U},
    {23750U, 54U, 2U}, {25000U, 54U, 2U}, {26250U, 56U, 2U}, {27500U, 54U, 2U}, {28750U, 54U, 2U},
    {30000U, 54U, 2U}, {31250U, 54U, 2U}, {32500U, 54U, 2U}, {33750U, 54U, 2U}, {35000U, 54U, 2U},
    {36250U, 54U, 2U}, {37500U, 54U, 2U}, {38750U, 55U, 1U}, {40000U, 55U, 1U}, {41250U, 55U, 1U},
    {42500U, 55U, 1U}, {43750U, 55U, 1U}, {45000U, 55U, 1U}, {46250U, 63U, 1U}, {47500U, 63U, 1U},
    {48750U, 64U, 1U}, {50000U, 63U, 1U},
};
#endif

#ifndef GT_WITHOUT_MR
/* The sizes of each diameter, by rising pitch; alike diameters share theirs. */
static const gt_list_row gt_mr_list_table[65] GT_FLASH = {
    {16U}, {17U}, {14U}, {18U}, {19U}, {20U}, {21U}, {22U}, {23U}, {24U}, {11U}, {12U}, {14U}, {15U},
    {25U}, {21U}, {23U}, {26U}, {25U}, {21U}, {23U}, {27U}, {11U}, {12U}, {13U}, {28U}, {29U}, {30U},
    {31U}, {29U}, {30U}, {32U}, {33U}, {34U}, {32U}, {33U}, {35U}, {32U}, {36U}, {34U}, {32U}, {33U},
    {37U}, {38U}, {33U}, {34U}, {5U}, {6U}, {5U}, {7U}, {8U}, {9U}, {8U}, {10U}, {39U}, {40U},
    {41U}, {40U}, {0U}, {1U}, {2U}, {3U}, {4U}, {42U}, {43U},
};
#endif

#ifndef GT_WITHOUT_MR
/* The distinct kinds of size. A size that breaks the pattern has a row of its own. */
static const gt_variants_row gt_mr_variants_table[44] GT_FLASH = {
    {1U, 0U, 0U}, {2U, 1U, 0U}, {3U, 2U, 0U}, {4U, 3U, 0U}, {5U, 4U, 0U},
    {3U, 5U, 1U}, {6U, 6U, 2U}, {7U, 7U, 2U}, {6U, 6U, 3U}, {8U, 8U, 2U},
    {10U, 9U, 2U}, {6U, 10U, 3U}, {9U, 11U, 3U}, {11U, 12U, 2U}, {11U, 12U, 3U},
    {12U, 13U, 2U}, {6U, 10U, 4U}, {9U, 11U, 5U}, {12U, 13U, 3U}, {13U, 14U, 2U},
    {9U, 15U, 6U}, {11U, 16U, 3U}, {12U, 17U, 3U}, {13U, 18U, 3U}, {14U, 19U, 7U},
    {9U, 15U, 3U}, {15U, 20U, 2U}, {15U, 20U, 3U}, {11U, 21U, 3U}, {13U, 22U, 3U},
    {15U, 23U, 3U}, {11U, 21U, 8U}, {11U, 24U, 3U}, {13U, 25U, 3U}, {15U, 26U, 3U},
    {15U, 26U, 4U}, {13U, 25U, 9U}, {15U, 26U, 9U}, {11U, 24U, 4U}, {13U, 27U, 3U},
    {15U, 28U, 3U}, {13U, 27U, 8U}, {15U, 29U, 3U}, {15U, 29U, 10U},
};
#endif

#ifndef GT_WITHOUT_MR
/* What the standard gives for a size, and with which status. */
static const gt_marks_row gt_mr_marks_table[11] GT_FLASH = {
    {1U, {85U, 84U, 85U, 5U}}, {0U, {85U, 84U, 85U, 5U}}, {1U, {85U, 85U, 85U, 5U}},
    {0U, {85U, 85U, 85U, 5U}}, {0U, {85U, 86U, 85U, 5U}}, {0U, {85U, 85U, 165U, 5U}},
    {0U, {85U, 149U, 170U, 6U}}, {1U, {85U, 101U, 85U, 5U}}, {0U, {85U, 101U, 85U, 5U}},
    {0U, {170U, 85U, 85U, 5U}}, {0U, {166U, 85U, 85U, 5U}},
};
#endif

#ifndef GT_WITHOUT_MR
/* What depends on the pitch and the diameter range (GOST R 71451, tables 4-12), um. */
static const gt_ranges_row gt_mr_ranges_table[30] GT_FLASH = {
    {{45U, 56U, 71U}, {600U, 1700U}, 0U, {34U, 53U}, {18U, 18U}},
    {{48U, 60U, 75U}, {700U, 2000U}, 1U, {36U, 56U}, {22U, 22U}},
    {{53U, 67U, 85U}, {800U, 2600U}, 2U, {40U, 63U}, {25U, 26U}},
    {{56U, 71U, 90U}, {1000U, 3000U}, 3U, {42U, 67U}, {29U, 29U}},
    {{60U, 75U, 95U}, {1300U, 3800U}, 4U, {45U, 71U}, {33U, 33U}},
    {{56U, 71U, 90U}, {1000U, 3000U}, 2U, {42U, 67U}, {25U, 25U}},
    {{63U, 80U, 100U}, {1500U, 4500U}, 5U, {48U, 75U}, {36U, 36U}},
    {{71U, 90U, 112U}, {1700U, 5000U}, 6U, {53U, 85U}, {44U, 44U}},
    {{75U, 95U, 118U}, {2000U, 6000U}, 7U, {56U, 90U}, {51U, 51U}},
    {{80U, 100U, 125U}, {2500U, 7500U}, 8U, {60U, 95U}, {58U, 58U}},
    {{71U, 90U, 112U}, {1600U, 4700U}, 5U, {53U, 85U}, {36U, 36U}},
    {{85U, 106U, 132U}, {2400U, 7100U}, 9U, {63U, 100U}, {55U, 55U}},
    {{95U, 118U, 150U}, {3000U, 9000U}, 10U, {71U, 112U}, {73U, 73U}},
    {{100U, 125U, 160U}, {4000U, 12000U}, 11U, {75U, 118U}, {91U, 91U}},
    {{112U, 140U, 180U}, {5000U, 15000U}, 12U, {85U, 132U}, {109U, 109U}},
    {{90U, 112U, 140U}, {2800U, 8300U}, 9U, {67U, 106U}, {55U, 55U}},
    {{100U, 125U, 160U}, {3800U, 11000U}, 10U, {75U, 118U}, {73U, 73U}},
    {{112U, 140U, 180U}, {4500U, 13000U}, 11U, {85U, 132U}, {91U, 91U}},
    {{118U, 150U, 190U}, {5600U, 16000U}, 12U, {90U, 140U}, {109U, 109U}},
    {{125U, 160U, 200U}, {6000U, 18000U}, 13U, {95U, 150U}, {127U, 127U}},
    {{132U, 170U, 212U}, {8000U, 24000U}, 14U, {100U, 160U}, {146U, 146U}},
    {{106U, 132U, 170U}, {4000U, 12000U}, 10U, {80U, 125U}, {73U, 73U}},
    {{125U, 160U, 200U}, {6300U, 19000U}, 12U, {95U, 150U}, {109U, 109U}},
    {{140U, 180U, 224U}, {8500U, 25000U}, 14U, {106U, 170U}, {146U, 146U}},
    {{118U, 150U, 190U}, {4800U, 14000U}, 10U, {90U, 140U}, {73U, 73U}},
    {{132U, 170U, 212U}, {7500U, 22000U}, 12U, {100U, 160U}, {109U, 109U}},
    {{150U, 190U, 236U}, {9500U, 28000U}, 14U, {112U, 180U}, {146U, 146U}},
    {{140U, 180U, 224U}, {8300U, 25000U}, 12U, {106U, 170U}, {109U, 109U}},
    {{160U, 200U, 250U}, {12000U, 36000U}, 14U, {118U, 190U}, {146U, 146U}},
    {{180U, 224U, 280U}, {13000U, 38000U}, 14U, {132U, 212U}, {146U, 146U}},
};
#endif

#ifndef GT_WITHOUT_MR
/* What depends on the pitch alone (GOST R 71451, tables 5-12), um. */
static const gt_profiles_row gt_mr_profiles_table[15] GT_FLASH = {
    {{162U, 244U, 289U}, {42U, 67U}, {45U, 56U, 71U}, {0U, 18U, 0U}},
    {{195U, 293U, 347U}, {48U, 75U}, {53U, 67U, 85U}, {0U, 18U, 0U}},
    {{227U, 341U, 404U}, {53U, 85U}, {63U, 80U, 100U}, {0U, 19U, 0U}},
    {{260U, 390U, 462U}, {60U, 95U}, {71U, 90U, 112U}, {0U, 19U, 0U}},
    {{292U, 439U, 520U}, {63U, 100U}, {80U, 100U, 125U}, {0U, 20U, 0U}},
    {{325U, 488U, 578U}, {67U, 106U}, {90U, 112U, 140U}, {0U, 20U, 50U}},
    {{390U, 585U, 693U}, {80U, 125U}, {100U, 125U, 160U}, {0U, 21U, 53U}},
    {{454U, 683U, 809U}, {90U, 140U}, {112U, 140U, 180U}, {0U, 22U, 56U}},
    {{520U, 781U, 924U}, {95U, 150U}, {125U, 160U, 200U}, {0U, 24U, 60U}},
    {{487U, 732U, 867U}, {90U, 140U}, {118U, 150U, 190U}, {0U, 22U, 56U}},
    {{650U, 976U, 1156U}, {112U, 180U}, {150U, 190U, 236U}, {0U, 26U, 60U}},
    {{812U, 1219U, 1444U}, {132U, 212U}, {170U, 212U, 265U}, {0U, 28U, 63U}},
    {{974U, 1463U, 1733U}, {150U, 236U}, {190U, 236U, 300U}, {0U, 32U, 67U}},
    {{1137U, 1707U, 2022U}, {170U, 265U}, {212U, 265U, 335U}, {0U, 34U, 71U}},
    {{1299U, 1951U, 2311U}, {180U, 280U}, {236U, 300U, 375U}, {0U, 38U, 71U}},
};
#endif

#ifndef GT_WITHOUT_M
/* The nominal diameters, in rising order. */
static const gt_diameters_row gt_m_diameters_table[86] GT_FLASH = {
    {250U, 163U, 2U}, {275U, 163U, 2U}, {300U, 165U, 2U}, {350U, 167U, 2U}, {400U, 169U, 2U},
    {450U, 169U, 2U}, {500U, 171U, 2U}, {550U, 173U, 2U}, {625U, 175U, 2U}, {750U, 177U, 2U},
    {875U, 179U, 2U}, {1000U, 181U, 2U}, {1125U, 183U, 2U}, {1250U, 185U, 2U}, {1375U, 131U, 1U},
    {1500U, 151U, 3U}, {1750U, 154U, 3U}, {2000U, 131U, 4U}, {2250U, 135U, 4U}, {2500U, 96U, 5U},
    {2750U, 139U, 4U}, {3000U, 0U, 6U}, {3500U, 6U, 6U}, {3750U, 187U, 2U}, {4000U, 101U, 5U},
    {4250U, 20U, 2U}, {4500U, 12U, 6U}, {5000U, 18U, 6U}, {5500U, 24U, 6U}, {6000U, 106U, 5U},
    {6250U, 157U, 3U}, {6500U, 27U, 1U}, {6750U, 106U, 5U}, {7000U, 31U, 3U}, {7500U, 30U, 6U},
    {8000U, 32U, 2U}, {8250U, 30U, 6U}, {8750U, 27U, 1U}, {9000U, 111U, 5U}, {9500U, 112U, 1U},
    {9750U, 116U, 5U}, {10000U, 112U, 3U}, {10500U, 36U, 6U}, {11250U, 42U, 6U}, {12000U, 48U, 6U},
    {12500U, 160U, 3U}, {13000U, 54U, 6U}, {13750U, 143U, 4U}, {14000U, 60U, 6U}, {14500U, 61U, 4U},
    {15000U, 66U, 6U}, {15500U, 67U, 4U}, {16000U, 72U, 6U}, {16250U, 73U, 4U}, {17000U, 78U, 6U},
    {17500U, 121U, 5U}, {18000U, 84U, 6U}, {18750U, 147U, 4U}, {19000U, 84U, 6U}, {19500U, 92U, 1U},
    {20000U, 90U, 6U}, {20500U, 92U, 1U}, {21250U, 91U, 5U}, {22500U, 91U, 5U}, {23750U, 91U, 5U},
    {25000U, 91U, 5U}, {26250U, 126U, 5U}, {27500U, 126U, 5U}, {28750U, 126U, 5U}, {30000U, 126U, 5U},
    {31250U, 126U, 5U}, {32500U, 126U, 5U}, {33750U, 126U, 5U}, {35000U, 126U, 5U}, {36250U, 126U, 5U},
    {37500U, 126U, 5U}, {38750U, 127U, 4U}, {40000U, 127U, 4U}, {41250U, 127U, 4U}, {42500U, 127U, 4U},
    {43750U, 127U, 4U}, {45000U, 127U, 4U}, {46250U, 127U, 4U}, {47500U, 127U, 4U}, {48750U, 127U, 4U},
    {50000U, 127U, 4U},
};
#endif

#ifndef GT_WITHOUT_M
/* The sizes of each diameter, by rising pitch; alike diameters share theirs. */
static const gt_list_row gt_m_list_table[189] GT_FLASH = {
    {15U}, {28U}, {29U}, {31U}, {32U}, {33U}, {15U}, {28U}, {34U}, {35U}, {32U}, {36U}, {15U}, {40U},
    {41U}, {42U}, {44U}, {45U}, {15U}, {40U}, {37U}, {42U}, {44U}, {45U}, {46U}, {47U}, {48U}, {49U},
    {50U}, {45U}, {47U}, {51U}, {49U}, {52U}, {54U}, {55U}, {56U}, {60U}, {61U}, {54U}, {62U}, {63U},
    {56U}, {60U}, {61U}, {54U}, {64U}, {63U}, {37U}, {42U}, {65U}, {54U}, {62U}, {66U}, {51U}, {49U},
    {52U}, {54U}, {62U}, {66U}, {72U}, {68U}, {69U}, {73U}, {71U}, {74U}, {72U}, {68U}, {75U}, {73U},
    {71U}, {74U}, {72U}, {76U}, {75U}, {73U}, {71U}, {77U}, {72U}, {68U}, {69U}, {70U}, {78U}, {77U},
    {72U}, {68U}, {69U}, {70U}, {78U}, {80U}, {82U}, {83U}, {81U}, {84U}, {85U}, {80U}, {24U}, {21U},
    {22U}, {26U}, {27U}, {39U}, {40U}, {41U}, {42U}, {43U}, {47U}, {51U}, {49U}, {52U}, {53U}, {56U},
    {57U}, {52U}, {54U}, {58U}, {56U}, {49U}, {59U}, {54U}, {58U}, {68U}, {69U}, {70U}, {78U}, {79U},
    {86U}, {87U}, {70U}, {78U}, {79U}, {13U}, {21U}, {22U}, {23U}, {24U}, {21U}, {22U}, {25U}, {13U},
    {28U}, {29U}, {30U}, {68U}, {69U}, {70U}, {71U}, {76U}, {69U}, {70U}, {78U}, {18U}, {19U}, {20U},
    {13U}, {21U}, {20U}, {37U}, {49U}, {52U}, {49U}, {67U}, {54U}, {0U}, {1U}, {2U}, {1U}, {2U},
    {3U}, {4U}, {5U}, {6U}, {7U}, {6U}, {8U}, {9U}, {10U}, {9U}, {11U}, {9U}, {12U}, {13U},
    {14U}, {15U}, {16U}, {13U}, {17U}, {37U}, {38U},
};
#endif

#ifndef GT_WITHOUT_M
/* The distinct kinds of size. A size that breaks the pattern has a row of its own. */
static const gt_variants_row gt_m_variants_table[88] GT_FLASH = {
    {0U, 0U, 0U}, {1U, 1U, 1U}, {0U, 2U, 0U}, {2U, 3U, 2U}, {0U, 2U, 3U},
    {3U, 4U, 1U}, {1U, 1U, 3U}, {4U, 5U, 1U}, {5U, 6U, 4U}, {3U, 4U, 3U},
    {5U, 6U, 1U}, {6U, 7U, 5U}, {7U, 8U, 5U}, {6U, 7U, 6U}, {8U, 9U, 5U},
    {6U, 7U, 7U}, {9U, 10U, 5U}, {10U, 11U, 5U}, {6U, 7U, 8U}, {9U, 12U, 9U},
    {11U, 13U, 5U}, {9U, 12U, 10U}, {11U, 13U, 11U}, {12U, 14U, 12U}, {6U, 7U, 10U},
    {12U, 14U, 5U}, {12U, 14U, 11U}, {13U, 15U, 5U}, {9U, 12U, 6U}, {11U, 13U, 8U},
    {13U, 15U, 13U}, {12U, 14U, 8U}, {13U, 15U, 8U}, {14U, 16U, 13U}, {11U, 13U, 14U},
    {12U, 14U, 15U}, {15U, 17U, 16U}, {11U, 13U, 7U}, {13U, 15U, 6U}, {6U, 7U, 17U},
    {9U, 12U, 7U}, {11U, 13U, 15U}, {13U, 15U, 7U}, {15U, 17U, 12U}, {15U, 17U, 17U},
    {16U, 18U, 18U}, {6U, 7U, 19U}, {9U, 12U, 19U}, {11U, 13U, 20U}, {13U, 15U, 19U},
    {15U, 17U, 20U}, {11U, 13U, 19U}, {15U, 17U, 19U}, {17U, 19U, 18U}, {17U, 19U, 21U},
    {18U, 20U, 18U}, {11U, 13U, 22U}, {13U, 15U, 22U}, {19U, 21U, 18U}, {15U, 17U, 22U},
    {13U, 15U, 23U}, {15U, 17U, 23U}, {19U, 21U, 24U}, {20U, 22U, 18U}, {19U, 21U, 21U},
    {15U, 17U, 7U}, {21U, 23U, 18U}, {15U, 17U, 25U}, {13U, 15U, 26U}, {15U, 17U, 26U},
    {17U, 19U, 27U}, {19U, 21U, 28U}, {11U, 13U, 26U}, {17U, 19U, 28U}, {22U, 24U, 29U},
    {15U, 17U, 30U}, {13U, 15U, 30U}, {23U, 25U, 29U}, {19U, 21U, 27U}, {23U, 25U, 27U},
    {23U, 25U, 31U}, {15U, 17U, 32U}, {11U, 13U, 32U}, {13U, 15U, 32U}, {17U, 19U, 31U},
    {19U, 21U, 31U}, {13U, 15U, 27U}, {15U, 17U, 27U},
};
#endif

#ifndef GT_WITHOUT_M
/* What the standard gives for a size, and with which status. */
static const gt_marks_row gt_m_marks_table[33] GT_FLASH = {
    {0U, {85U, 65U, 85U, 65U}}, {1U, {85U, 65U, 85U, 65U}}, {1U, {170U, 66U, 170U, 66U}},
    {0U, {170U, 66U, 85U, 65U}}, {1U, {85U, 65U, 85U, 66U}}, {1U, {85U, 85U, 85U, 85U}},
    {0U, {170U, 106U, 85U, 85U}}, {0U, {170U, 106U, 85U, 21U}}, {0U, {170U, 106U, 170U, 106U}},
    {0U, {170U, 106U, 255U, 127U}}, {0U, {85U, 85U, 85U, 85U}}, {0U, {85U, 85U, 170U, 106U}},
    {1U, {170U, 106U, 85U, 85U}}, {1U, {170U, 106U, 170U, 106U}}, {0U, {170U, 106U, 90U, 85U}},
    {0U, {170U, 106U, 90U, 21U}}, {1U, {170U, 106U, 255U, 127U}}, {0U, {170U, 106U, 170U, 42U}},
    {1U, {170U, 106U, 0U, 0U}}, {0U, {85U, 85U, 85U, 21U}}, {0U, {85U, 85U, 90U, 21U}},
    {0U, {85U, 85U, 0U, 0U}}, {0U, {85U, 85U, 170U, 42U}}, {0U, {85U, 85U, 165U, 42U}},
    {0U, {170U, 106U, 0U, 0U}}, {0U, {85U, 85U, 170U, 25U}}, {0U, {85U, 21U, 85U, 21U}},
    {0U, {85U, 21U, 0U, 0U}}, {0U, {170U, 42U, 0U, 0U}}, {1U, {170U, 42U, 0U, 0U}},
    {0U, {170U, 42U, 85U, 21U}}, {0U, {255U, 63U, 0U, 0U}}, {0U, {255U, 63U, 85U, 21U}},
};
#endif

#ifndef GT_WITHOUT_M
/* Holes by pitch (GOST 19257, tables 1, 2 and appendices), each first for ordinary and then for ductile. */
static const gt_holes_row gt_m_holes_table[26] GT_FLASH = {
    {{20U, 19U}, {20U, 18U}, 217U, {48U, 60U, 0U}, {2U, 2U}, {4U, 5U, 0U, 3U, 4U, 0U}, 17U},
    {{25U, 23U}, {25U, 20U}, 271U, {56U, 71U, 0U}, {2U, 2U}, {4U, 6U, 0U, 4U, 6U, 0U}, 18U},
    {{20U, 19U}, {20U, 15U}, 217U, {48U, 60U, 0U}, {2U, 2U}, {4U, 5U, 0U, 3U, 4U, 0U}, 17U},
    {{30U, 28U}, {30U, 25U}, 325U, {67U, 85U, 0U}, {2U, 2U}, {4U, 6U, 0U, 4U, 6U, 0U}, 18U},
    {{35U, 32U}, {35U, 30U}, 379U, {80U, 100U, 0U}, {2U, 2U}, {5U, 7U, 0U, 5U, 7U, 0U}, 19U},
    {{40U, 37U}, {40U, 35U}, 433U, {90U, 112U, 0U}, {2U, 2U}, {6U, 8U, 0U, 6U, 8U, 0U}, 19U},
    {{45U, 40U}, {45U, 40U}, 487U, {100U, 125U, 0U}, {2U, 2U}, {7U, 9U, 0U, 6U, 9U, 0U}, 20U},
    {{50U, 46U}, {50U, 40U}, 541U, {112U, 140U, 180U}, {2U, 2U}, {8U, 10U, 14U, 7U, 10U, 14U}, 20U},
    {{60U, 56U}, {60U, 55U}, 650U, {125U, 160U, 200U}, {3U, 3U}, {8U, 11U, 15U, 8U, 12U, 16U}, 21U},
    {{70U, 64U}, {70U, 60U}, 758U, {140U, 180U, 224U}, {3U, 3U}, {8U, 12U, 16U, 8U, 12U, 17U}, 22U},
    {{80U, 69U}, {75U, 60U}, 812U, {150U, 190U, 236U}, {3U, 3U}, {9U, 13U, 18U, 9U, 13U, 18U}, 22U},
    {{80U, 73U}, {80U, 70U}, 866U, {160U, 200U, 250U}, {3U, 3U}, {11U, 17U, 22U, 9U, 13U, 18U}, 24U},
    {{80U, 69U}, {75U, 70U}, 812U, {150U, 190U, 236U}, {3U, 3U}, {11U, 17U, 22U, 8U, 12U, 17U}, 22U},
    {{105U, 92U}, {100U, 90U}, 1083U, {190U, 236U, 300U}, {5U, 3U}, {17U, 20U, 26U, 10U, 15U, 22U}, 26U},
    {{130U, 115U}, {120U, 110U}, 1353U, {212U, 265U, 335U}, {5U, 3U}, {17U, 20U, 26U, 10U, 15U, 22U}, 28U},
    {{157U, 137U}, {150U, 130U}, 1624U, {236U, 300U, 375U}, {7U, 4U}, {19U, 22U, 30U, 10U, 16U, 24U}, 32U},
    {{180U, 160U}, {180U, 160U}, 1894U, {265U, 335U, 425U}, {5U, 4U}, {21U, 27U, 36U, 10U, 17U, 26U}, 34U},
    {{210U, 183U}, {200U, 180U}, 2165U, {300U, 375U, 475U}, {5U, 4U}, {24U, 30U, 40U, 11U, 19U, 29U}, 38U},
    {{265U, 0U}, {250U, 0U}, 2706U, {355U, 450U, 560U}, {5U, 0U}, {30U, 40U, 53U, 0U, 0U, 0U}, 42U},
    {{315U, 0U}, {300U, 0U}, 3248U, {400U, 500U, 630U}, {5U, 0U}, {30U, 40U, 53U, 0U, 0U, 0U}, 48U},
    {{370U, 0U}, {350U, 0U}, 3789U, {450U, 560U, 710U}, {5U, 0U}, {36U, 48U, 62U, 0U, 0U, 0U}, 53U},
    {{420U, 0U}, {400U, 0U}, 4330U, {475U, 600U, 750U}, {5U, 0U}, {36U, 48U, 62U, 0U, 0U, 0U}, 60U},
    {{475U, 0U}, {450U, 0U}, 4871U, {530U, 670U, 850U}, {5U, 0U}, {41U, 55U, 73U, 0U, 0U, 0U}, 63U},
    {{530U, 0U}, {500U, 0U}, 5413U, {560U, 710U, 900U}, {10U, 0U}, {45U, 60U, 80U, 0U, 0U, 0U}, 71U},
    {{580U, 0U}, {0U, 0U}, 5954U, {600U, 750U, 950U}, {10U, 0U}, {45U, 60U, 80U, 0U, 0U, 0U}, 75U},
    {{630U, 0U}, {0U, 0U}, 6495U, {630U, 800U, 1000U}, {10U, 0U}, {45U, 60U, 80U, 0U, 0U, 0U}, 80U},
};
#endif

#endif
