/* The peer of speed.sh: reads lines "X Y" from stdin, and prints the edges of CGAL's Delaunay
 * triangulation as "edge I J". It uses what CGAL recommends for speed: exact predicates on doubles,
 * and one insertion of the whole range, which sorts the points along a Hilbert curve. */
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <charconv>
#include <cstdio>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Vertex = CGAL::Triangulation_vertex_base_with_info_2<unsigned, Kernel>;
using Delaunay =
    CGAL::Delaunay_triangulation_2<Kernel, CGAL::Triangulation_data_structure_2<Vertex>>;
using Points = std::vector<std::pair<Kernel::Point_2, unsigned>>;

static bool read_points(Points &points)
{
    std::string text;
    char block[1 << 16];
    while (size_t got = std::fread(block, 1, sizeof block, stdin))
        text.append(block, got);
    for (const char *c = text.data(), *end = c + text.size(); c < end;) {
        double xy[2];
        for (double &value : xy) {
            auto [next, fault] = std::from_chars(c, end, value);
            if (fault != std::errc() || next == end)
                return false;
            c = next + 1;
        }
        points.emplace_back(Kernel::Point_2(xy[0], xy[1]), points.size() + 1);
    }
    return !std::ferror(stdin);
}

static bool print_edges(const Delaunay &delaunay)
{
    char block[(1 << 16) + 32];
    char *c = block;
    for (auto [face, opposite] : delaunay.finite_edges()) {
        c = std::copy_n("edge ", 5, c);
        c = std::to_chars(c, c + 10, face->vertex(Delaunay::cw(opposite))->info()).ptr;
        *c++ = ' ';
        c = std::to_chars(c, c + 10, face->vertex(Delaunay::ccw(opposite))->info()).ptr;
        *c++ = '\n';
        if (c - block >= 1 << 16) {
            std::fwrite(block, 1, c - block, stdout);
            c = block;
        }
    }
    std::fwrite(block, 1, c - block, stdout);
    return std::fflush(stdout) == 0 && !std::ferror(stdout);
}

int main()
{
    Points points;
    if (!read_points(points)) {
        std::fputs("cgal: expected lines \"X Y\" on stdin\n", stderr);
        return 3;
    }
    Delaunay delaunay(points.begin(), points.end());
    if (!print_edges(delaunay)) {
        std::perror("cgal: cannot write");
        return 5;
    }
}
