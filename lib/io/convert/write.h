/* The writer of each format. */
#ifndef MDT_IO_CONVERT_WRITE_H
#define MDT_IO_CONVERT_WRITE_H

#include "io/convert/sheet.h"

typedef void mdt_sheet_writer(const struct mdt_sheet *sheet);

mdt_sheet_writer mdt_write_xy, mdt_write_qhull, mdt_write_tsplib, mdt_write_node, mdt_write_poly,
    mdt_write_triangles, mdt_write_ele, mdt_write_off, mdt_write_obj;
mdt_sheet_writer mdt_write_vtk, mdt_write_ply;
mdt_sheet_writer mdt_write_csv, mdt_write_csv_points, mdt_write_dot;
mdt_sheet_writer mdt_write_geojson, mdt_write_geojson_edges, mdt_write_geojson_triangles,
    mdt_write_cgshop, mdt_write_cgshop2025;

#endif
