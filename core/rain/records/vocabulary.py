"""What the columns of rain files are called, and their units. Patterns apply to text from `text.fold`."""

import re
from dataclasses import dataclass

from ...errors import InputError
from ...files.text import fold


def _words(whole: str, beginnings: str = "", anywhere: str = "") -> re.Pattern[str]:
    forms = [rf"(?<![a-z])(?:{'|'.join(whole.split())})(?![a-z])"]
    if beginnings:
        forms.append(rf"(?<![a-z])(?:{'|'.join(beginnings.split())})")
    return re.compile("|".join(forms + anywhere.split()))


RAIN = _words(
    "prcp hpcp qpcp prec pcp ppt rr rrr rre rsk rws nied pcpn ptot p01i p01m ^pp(?!0q) ^r1 ^rs ^rn",
    "rain lluvia chuva pluv pluie piogg regen neerslag nedb hujan prectot",
    "precip niederschlag 강수 강우 우량 降水 雨量 降雨",
)
MAYBE_RAIN = _words("mm inch inches p value valor wert", "intensi")
SHOWERS = _words("showers schauer", "convectiv")  # forecasts give them apart from the rest of the rain
IN_ANY_UNIT = _words("prcp hpcp qpcp")  # NOAA's names, which come in inches, mm or 0.1 mm
UNIT = _words("^unit ^units ^einheit ^unidad ^unidade ^uom", anywhere="^단위$ ^[単单單]位$")
QUANTITY = _words(
    "^parameter ^parametro ^idparametro ^element ^variable ^variavel", anywhere="^요소$ ^要素$ ^[项項]目$"
)
TIPS = _words("tip tips event events count counts pulses impulse kippungen basculadas pulsos", anywhere="転倒 전도")
NOT_RAIN = _words(
    "qc qn qa q flag flags ind dau type form code status days hours std err error source period",
    "qual calidad dura dauer prob attrib snow schnee niev neve indi mess_ tipo max rs_ind",
    "flag quality attributes probab 플래그 품질 계속 유무 감지 확률 형태 최대 최다 品質 均質 現象 確率 最大 時分 起時 "
    r"時數 时数 日數 日数 % \((?:h|hrs?|min)\)",
)
OTHER_QUANTITY = _words(
    "temp tmax tmin tmed tavg tmean t2m tair wind gust dew rh level stage flow pet et eto et0 sun snow swe soil "
    "hpa mbar kpa volts? cota nivel suhu",
    "temper windsp winddir humid humed umid feucht press presion luftdruck discharge streamflow runoff caudal vazao "
    "abfluss pegel evap verdunst sunshine solar radia insola viento vento snowf snowd schnee nieve moist batt",
    r"°[cf] ºc km/h m3/s 기온 온도 습도 풍속 기압 수위 적설 증발 "
    "[気气氣][温溫压圧壓] [温溫湿濕]度 [風风]速 水位 流量 [積积]雪 蒸[発发發] 日照",
)
EXTREME = _words("max min", "maxim minim highest lowest", "최대 최고 최저 최다 最大 最高 最低")
CUMULATIVE = _words(
    "cum cumul acc accum acum", "cumul kumul accumul acumul running", "누적 누가 積算 累積 累积 累加 累計 累计 連続"
)
DAY_SO_FAR = _words("total today day since", "daily", "total daily 일강수 日雨量 日降水")
INTENSITY = _words("rate rainrate taxa tasa", "intensi", "intensitat 강도 強度")
STATION = _words(
    "stn site gauge gage id poste nom.usuel nat.abbr",
    "station estacion estacao codigo indicativo posto",
    "station estacao 지점 관측소 地点 観測所 局名 站名 站号 站號 測站 测站 站点",
)
TIME = _words(
    "t ts dt time times date dates hour hours day days year minutes data hora horas dia ano tiempo tempo tag "
    "jahr stunde valid ende",
    "time date datum tanggal zeit fecha fint stunden minut uhrzeit yyyy elapsed",
    "datum 일시 날짜 일자 시간 시각 년월일 日時 日付 時刻 時間 时间 时次 日期 年月日 ^[년연월일시年月日時时]$",
)
END = _words("end ending to bis ende fin fim hasta", anywhere="종료 終了 结束 結束")
START = _words("start starting begin beginning from von beginn inicio desde debut", anywhere="시작 開始 开始")
ZONE = _words("^tz ^timezone ^time.zone ^zeitzone ^utc.offset")
TOTAL = _words("sum mean max min", "total summe gesamt suma soma averag media mittel", "합계 총계 평균 合計 平均 ^계$")
PARTS = {
    "year": _words("year yr yyyy yy jahr ano anio annee anno tahun", anywhere="^[년연年]도?$"),
    "month": _words("month mon mo monat mes mois mese bulan", anywhere="^[월月]$ ^mm$"),
    "day": _words("day days dy dd tag dia dias jour giorno tgl", anywhere="^[일日]$"),
    "hour": _words(
        "hour hours hr hh hh24 h hhmm hrmn time stunde zeit uhrzeit hora heure",
        anywhere="^[시時时]$ ^시[간각]$ ^[時时][刻間间次]$ ^小[時时]$",
    ),
    "minute": _words("minute minutes min mi mn minuto minutos", anywhere="^[분分]$"),
    "ordinal": _words("doy jday julian yday", anywhere=r"day.of.year"),
}
# Words that may stand beside the name of a part, and leave it that.
_BESIDE_A_PART = _words(
    "utc gmt lst local std standard solar [a-z]{1,2}[sd]t me[s]?z obs observation observed reading measurement "
    "medicao medicion of the de del da do in ending beginning end start no num number julian"
)

_SECONDS = {
    1: "s sec secs second seconds seg sekunden segundos 초 秒",
    60: "min mins minute minutes minuten minuto minutos 분 分",
    3600: "h hr hrs hour hours std stunde stunden hora horas 시간 時間 小时 小時",
    86400: "d day days tag tage dia dias 일 日",
}
_SECONDS_OF = {name: size for size, names in _SECONDS.items() for name in names.split()}
_SPAN = rf"(\d{{1,4}})?[ _-]?({'|'.join(sorted(_SECONDS_OF, key=len, reverse=True))})(?![a-z])"
# In Korean, Japanese and Chinese the words for a duration end in the word for hours, and state no unit.
_ANY_DURATION = re.compile(r"(?:지속|경과|강우|누적|継続|経過|降雨|持续|持續|經過) ?(?:시간|時間|时间)")
_LITRES = re.compile(
    r"(?<![a-z])l(?:it(?:er|re)s?)? ?(?:/|per|[ _.·*]) ?\(?s(?:ec)?(?:\^?[-−]1)?[ _/.·*x×]*ha(?![a-z])"
)
# What text in another script turns into when it is read as Western European.
_GARBLED = re.compile(r"(?:[\x80-\xffŒœŠšŸŽžƒˆ˜\u2013-\u203a€™\ufffd][A-Za-z]?){3,}")
_MILLIMETRES = {
    r"mm|millimet[a-z]+|milimetros?|毫米|公[釐厘]|l/m\^?2|l/qm|kg/m\^?2|kg m-2": 1.0,
    r"cm": 10.0,
    r'in|inch|inches|pulgadas|zoll|p01i|(?<=[(\[])"(?=[)\]])': 25.4,
    r"(?:^|(?<=[(\[_]))m|metres|meters": 1000.0,
}


@dataclass(frozen=True)
class Unit:
    """A unit of rain: the millimetres in one, and for an intensity the seconds that it is per."""

    mm: float
    per_s: int | None = None

    def __str__(self) -> str:
        if self == _LITRES_PER_SECOND_AND_HECTARE:
            return "l/s/ha"
        depth = {1: "mm", 10: "cm", 25.4: "inches", 1000: "m"}.get(self.mm, f"{self.mm:g} mm")
        per = {1: "s", 3600: "h", 86400: "day"}.get(self.per_s or 0, f"{(self.per_s or 0) / 60:g} min")
        return f"{depth}/{per}" if self.per_s else depth


_LITRES_PER_SECOND_AND_HECTARE = Unit(0.36, 3600)


def label_of(name: str) -> str:
    """A header as the patterns take it. Garbled letters are dropped, since they may spell a word or unit by chance."""
    return fold(_GARBLED.sub("\ufffd", name))


def may_be_garbled(label: str) -> bool:
    """Whether a label has East Asian characters but no known word.

    Korean, Japanese or Chinese turns into nonsense when it is read in the code page of a neighbour.
    """
    return bool(re.search("[\u3040-\ufffd]", label)) and not (RAIN.search(label) or OTHER_QUANTITY.search(label))


def part_named(label: str) -> str | None:
    """Which of PARTS a name is. All of it must say so: `Wind (km/h)` is no hour, and `Temp. min.` no minute."""
    if PARTS["ordinal"].search(label):
        return "ordinal"
    outside = re.sub(r"[(\[].*", "", label).replace("of day", "").replace("of month", "")
    names = [name for name in re.findall(r"[^\W_]+", outside) if not name.isdecimal()]
    names = [name for name in names if not _BESIDE_A_PART.fullmatch(name)]
    parts = {next((part for part, pattern in PARTS.items() if pattern.fullmatch(name)), None) for name in names}
    return parts.pop() if len(parts) == 1 else None


def unit_in(label: str) -> Unit | None:
    """The unit that a name states: mm, inches, mm/h, m/s, mm per 10 min, 0.1 mm, l/s/ha."""
    if _LITRES.search(label):
        return _LITRES_PER_SECOND_AND_HECTARE
    for pattern, size in _MILLIMETRES.items():
        scale = r"(0[.,]\d{1,5}|1/10|tenths(?: of)?|hundredths(?: of)?)? ?"
        match = re.search(
            rf"{scale}(?<![a-z])(?:{pattern})(?![a-z])(?:(?: ?/ ?|[ _]per[ _]| pro | por |[ _.·*]){_SPAN})?", label
        )
        if match:
            factor = match[1] or "1"
            size *= (
                0.01
                if factor[0] == "h"
                else 0.1
                if factor[0] == "t" or "/" in factor
                else float(factor.replace(",", "."))
            )
            per_s = int(match[2] or 1) * _SECONDS_OF[match[3]] if match[3] else 3600 if "mmh" in label else None
            return Unit(size, per_s) if size else None
    return Unit(1, 3600) if re.search("(?<![a-z])mmp?hr?(?![a-z])", label) else None


def stated_unit(text: str) -> Unit:
    """The unit that the setting `units` gives."""
    if not (unit := unit_in(fold(text))):
        raise InputError('units is "{text}". Use a form such as mm, in, mm/h, in/h, m/s or "0.1 mm".', text=text)
    return unit


def span_in(label: str, counted: bool = False) -> int | None:
    """The seconds that a name speaks of, as `time_min` does; with `counted`, only as `24h` does. A bracket wins."""
    label = re.sub(r"(hour|hr|day|minute|min)\(s\)", r"\1", label)
    brackets = [match[0] for match in re.finditer(rf"[(\[] ?(?:in |en |단위 ?: ?)?{_SPAN}[.钟鐘間]? ?[)\]]", label)]
    for match in re.finditer(rf"(?<![a-z0-9.]){_SPAN}", _ANY_DURATION.sub(" ", ", ".join([*brackets, label]))):
        if bool(match[1]) == counted:
            return int(match[1] or 1) * _SECONDS_OF[match[2]]
    return None
