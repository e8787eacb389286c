"""The QGIS side: toolbox, panel, layers and the child process. It holds no physics."""
