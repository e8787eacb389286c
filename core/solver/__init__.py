"""From a site to a result: tiles, shared columns and executors.

The package `column` defines *stop*, *span*, *case* and *resistance*. These words are added here:

A *reduced* cell has its slope and catchment replaced by the two numbers that its water depends on (see `reduction`). A
cell is *solved itself* when it gets a column of its own, and is not interpolated between shared columns. A column's
*room* is the water that it can still take before it is saturated, and is negative after that.
"""
