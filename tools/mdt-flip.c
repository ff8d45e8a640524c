#include "graph/flip.h"

int main(int argc, char **argv)
{
    return mdt_run_graph_filter(&mdt_flip_filter, argc, argv);
}
