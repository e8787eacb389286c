"""Water and stability in independent soil columns: arrays in, arrays out.

These words are used throughout:

A *stop* is a time at which the solver reports the state and checks stability. A *span* is a run of stops that is solved
in one go. A *case* is a column with one strength; several cases can share the water of one column, their *owner*.
*Wetness* is the solver's unknown (see `tables`), and *resistance* is FS sin(beta) cos(beta) (see `stability`). A column
is *full* when it is saturated to the surface, and its *air* is the depth of water that it lacks to be full.

"By (stop, column)" names the axes of an array, in order.
"""
