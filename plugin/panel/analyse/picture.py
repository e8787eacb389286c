"""An analysis's picture, which may be an animation that follows the time slider."""

from bisect import bisect_right
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QImageReader, QMouseEvent, QPixmap, QResizeEvent
from qgis.PyQt.QtWidgets import QLabel, QSizePolicy

from ...translation import tr


def open_outside(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class Picture(QLabel):
    """A picture as wide as the panel. A click opens it at full size."""

    def __init__(self) -> None:
        super().__init__()
        self.path: Path | None = None
        self.frame = -1
        self._whole = QPixmap()
        self._frames: list[QImage] = []
        self._hours: list[float] = []
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolTip(tr("Click to open it at full size."))

    def show_file(self, path: Path | None, frames_h: list[float]) -> None:
        """Show a picture. `frames_h` are the times of the frames of a GIF with the same name."""
        self.path, self._whole = path, QPixmap(str(path or ""))
        self._frames, self._hours, self.frame = [], frames_h, -1
        if path and frames_h:  # it is read whole, since it can only be read in order, and its file must not stay open
            reader = QImageReader(str(path.with_suffix(".gif")))
            self._frames = [reader.read().convertToFormat(QImage.Format.Format_Indexed8) for _ in frames_h]
        self.setVisible(not self._whole.isNull())
        self.resizeEvent(None)

    def show_hour(self, hours: float) -> None:
        frame = max(bisect_right(self._hours, hours + 1e-6) - 1, 0)
        if self._frames and frame != self.frame and not self._frames[frame].isNull():
            self.frame, self._whole = frame, QPixmap.fromImage(self._frames[frame])
            self.resizeEvent(None)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        if not self._whole.isNull():
            ratio = self.devicePixelRatioF()
            scaled = self._whole.scaledToWidth(int(self.width() * ratio), Qt.TransformationMode.SmoothTransformation)
            scaled.setDevicePixelRatio(ratio)
            self.setPixmap(scaled)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.path:
            open_outside(self.path)
