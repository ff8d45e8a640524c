#include "graph/sparsify.h"

int main(int argc, char **argv)
{
    return mdt_run_graph_filter(&mdt_sparsify_filter, argc, argv);
}
