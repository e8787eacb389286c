<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ko">
  <context>
    <name>RainSlope</name>
    <message>
      <source>RainSlope stopped unexpectedly (status {status}).</source>
      <translation>RainSlope가 예기치 않게 중단되었습니다(상태 {status}).</translation>
    </message>
    <message>
      <source>Or choose another Python under Raster ▸ RainSlope ▸ Choose Python.</source>
      <translation>또는 래스터 ▸ RainSlope ▸ Python 선택에서 다른 Python을 선택하세요.</translation>
    </message>
    <message>
      <source>On Debian or Ubuntu, run: sudo apt install python3-scipy python3-geopandas</source>
      <translation>Debian 또는 Ubuntu에서는 다음을 실행하세요: sudo apt install python3-scipy python3-geopandas</translation>
    </message>
    <message>
      <source>Install them there with pip.</source>
      <translation>해당 환경에 pip로 설치하세요.</translation>
    </message>
    <message>
      <source>Install the current QGIS, or add python3-numpy and python3-scipy in the OSGeo4W setup.</source>
      <translation>최신 QGIS를 설치하거나 OSGeo4W 설치 프로그램에서 python3-numpy와 python3-scipy를 추가하세요.</translation>
    </message>
    <message>
      <source>Install QGIS 3.44 or later, which includes all that is needed.</source>
      <translation>필요한 것이 모두 포함된 QGIS 3.44 이상을 설치하세요.</translation>
    </message>
    <message>
      <source>No working Python was found at {place}.</source>
      <translation>{place}에서 작동하는 Python을 찾지 못했습니다.</translation>
    </message>
    <message>
      <source>{path} lacks: {names}.</source>
      <translation>{path}에 없는 항목: {names}.</translation>
    </message>
    <message>
      <source>FS through the storm</source>
      <translation>호우 중 안전율 변화</translation>
    </message>
    <message>
      <source>Hazard class</source>
      <translation>위험 등급</translation>
    </message>
    <message>
      <source>Least FS</source>
      <translation>최소 안전율</translation>
    </message>
    <message>
      <source>Time of failure</source>
      <translation>파괴 시점</translation>
    </message>
    <message>
      <source>Slip depth</source>
      <translation>활동면 깊이</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>상태</translation>
    </message>
    <message>
      <source>Hotspots</source>
      <translation>중점 지점</translation>
    </message>
    <message>
      <source>Hillshade</source>
      <translation>음영기복</translation>
    </message>
    <message>
      <source>FS at {hours:.4g} h</source>
      <translation>{hours:.4g} h 시점의 안전율</translation>
    </message>
    <message>
      <source>RainSlope needs a QGIS with Python 3.11 or later. Install the current QGIS.</source>
      <translation>RainSlope에는 Python 3.11 이상을 갖춘 QGIS가 필요합니다. 최신 QGIS를 설치하세요.</translation>
    </message>
    <message>
      <source>The path of the Python that runs RainSlope, such as one with numba.
Leave it empty for QGIS's own.</source>
      <translation>RainSlope를 실행할 Python(예: numba가 설치된 Python)의 경로입니다.
QGIS의 Python을 사용하려면 비워 두세요.</translation>
    </message>
    <message>
      <source>RainSlope Panel</source>
      <translation>RainSlope 패널</translation>
    </message>
    <message>
      <source>Speed Up…</source>
      <translation>속도 향상…</translation>
    </message>
    <message>
      <source>Choose Python…</source>
      <translation>Python 선택…</translation>
    </message>
    <message>
      <source>{kind} files</source>
      <translation>{kind} 파일</translation>
    </message>
    <message>
      <source>Weakest slip</source>
      <translation>최소 안전율 활동면</translation>
    </message>
    <message>
      <source>Show the files</source>
      <translation>파일 보기</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>열기</translation>
    </message>
    <message>
      <source>with the other results</source>
      <translation>다른 결과와 같은 위치</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>다른 이름으로 저장</translation>
    </message>
    <message>
      <source>Or a section's file</source>
      <translation>또는 단면 파일</translation>
    </message>
    <message>
      <source>It describes a section by itself, and needs no line.</source>
      <translation>파일 자체에 단면이 정의되어 있어 선이 필요하지 않습니다.</translation>
    </message>
    <message>
      <source>Click to open it at full size.</source>
      <translation>원래 크기로 열려면 클릭하세요.</translation>
    </message>
    <message>
      <source>Give a standard deviation such as 1.5, a share of the value such as 30 %, or a range such as 2 to 6.</source>
      <translation>표준편차(예: 1.5), 값에 대한 비율(예: 30 %) 또는 범위(예: 2 to 6)를 입력하세요.</translation>
    </message>
    <message>
      <source>Between cohesion and friction, from -1 to 1.</source>
      <translation>점착력과 마찰각의 상관계수로, -1부터 1까지입니다.</translation>
    </message>
    <message>
      <source>All zones</source>
      <translation>모든 구역</translation>
    </message>
    <message>
      <source>Spreads of</source>
      <translation>변동폭 적용 대상</translation>
    </message>
    <message>
      <source>Correlation of c′, φ′</source>
      <translation>c′, φ′의 상관계수</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>정규분포</translation>
    </message>
    <message>
      <source>Lognormal</source>
      <translation>대수정규분포</translation>
    </message>
    <message>
      <source>Uniform</source>
      <translation>균등분포</translation>
    </message>
    <message>
      <source>Zone {name}</source>
      <translation>구역 {name}</translation>
    </message>
    <message>
      <source>This uses the form under Set up.</source>
      <translation>설정 탭의 양식을 사용합니다.</translation>
    </message>
    <message>
      <source>Draw a line</source>
      <translation>선 그리기</translation>
    </message>
    <message>
      <source>Click along the slope, from the ridge down. A right click ends the line and solves it.</source>
      <translation>능선에서 아래로 사면을 따라 클릭하세요. 오른쪽 버튼을 클릭하면 선을 마치고 해석합니다.</translation>
    </message>
    <message>
      <source>Put the storm on a section down the slope, through the chosen hotspot.</source>
      <translation>선택한 중점 지점을 지나는 경사 방향 단면에 호우를 적용합니다.</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>실행</translation>
    </message>
    <message>
      <source>Or through a hotspot</source>
      <translation>또는 중점 지점을 지나는 단면</translation>
    </message>
    <message>
      <source>Double-click a storm to put it in the form.</source>
      <translation>호우를 양식에 넣으려면 더블클릭하세요.</translation>
    </message>
    <message>
      <source>Double-click a storm to watch it.</source>
      <translation>호우를 보려면 더블클릭하세요.</translation>
    </message>
    <message>
      <source>The worst come first. Click one to go there, and see why.</source>
      <translation>위험한 순서로 표시됩니다. 항목을 클릭하여 해당 위치로 이동하고 원인을 확인하세요.</translation>
    </message>
    <message>
      <source>This uses the result under Watch.</source>
      <translation>보기 탭의 결과를 사용합니다.</translation>
    </message>
    <message>
      <source>Run a scenario first.</source>
      <translation>먼저 시나리오를 실행하세요.</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>단면</translation>
    </message>
    <message>
      <source>Draw a line on the map, or choose a layer with one.</source>
      <translation>지도에 선을 그리거나 선이 있는 레이어를 선택하세요.</translation>
    </message>
    <message>
      <source>Hotspot {rank}</source>
      <translation>중점 지점 {rank}</translation>
    </message>
    <message>
      <source>Choose a gauge's record.</source>
      <translation>우량계 기록을 선택하세요.</translation>
    </message>
    <message>
      <source>{name} is needed.</source>
      <translation>{name}이(가) 필요합니다.</translation>
    </message>
    <message>
      <source>At {hours:.4g} h, FS is {fs:.2f} at {depth:.2f} m, where the pore pressure is {pressure:.1f} kPa. Dashes show the start.</source>
      <translation>{hours:.4g} h 시점에 깊이 {depth:.2f} m의 안전율은 {fs:.2f}, 간극수압은 {pressure:.1f} kPa입니다. 파선은 초기 상태입니다.</translation>
    </message>
    <message>
      <source>(assumed)</source>
      <translation>(가정)</translation>
    </message>
    <message>
      <source>Beside {rain:,.0f} mm of rain, {inflow:,.0f} mm came from upslope through the soil and {run_on:,.0f} mm over it. {outflow:,.0f} mm drained on.</source>
      <translation>강우 {rain:,.0f} mm 외에 상부 사면에서 토층을 통해 {inflow:,.0f} mm, 지표로 {run_on:,.0f} mm가 유입되었습니다. {outflow:,.0f} mm는 배수되었습니다.</translation>
    </message>
    <message>
      <source>Click a cell</source>
      <translation>셀 클릭</translation>
    </message>
    <message>
      <source>Solving…</source>
      <translation>해석 중…</translation>
    </message>
    <message>
      <source>Fails after {hours:.1f} h and {rain:.0f} mm of rain. FS falls from {start:.2f} to {least:.2f}.</source>
      <translation>{hours:.1f} h 동안 {rain:.0f} mm의 비가 내린 뒤 파괴됩니다. 안전율은 {start:.2f}에서 {least:.2f}까지 떨어집니다.</translation>
    </message>
    <message>
      <source>Click any cell of the map to see why it stands or fails.</source>
      <translation>지도의 셀을 클릭하여 안정하거나 파괴되는 원인을 확인하세요.</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>예</translation>
    </message>
    <message>
      <source>No</source>
      <translation>아니요</translation>
    </message>
    <message>
      <source>Stands. FS is {start:.2f} at the start, and {least:.2f} at its lowest.</source>
      <translation>파괴되지 않습니다. 안전율은 초기에 {start:.2f}, 가장 낮을 때 {least:.2f}입니다.</translation>
    </message>
    <message>
      <source>FS is {start:.2f} before the rain, so doubt this cell's inputs. Its lowest is {least:.2f}.</source>
      <translation>강우 전 안전율이 {start:.2f}이므로 이 셀의 입력값을 재검토하세요. 최솟값은 {least:.2f}입니다.</translation>
    </message>
    <message>
      <source>Pressure (kPa)</source>
      <translation>압력 (kPa)</translation>
    </message>
    <message>
      <source>Water content</source>
      <translation>체적함수비</translation>
    </message>
    <message>
      <source>FS</source>
      <translation>FS</translation>
    </message>
    <message>
      <source>Save this cell as {format}</source>
      <translation>이 셀을 {format} 형식으로 저장</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>위치</translation>
    </message>
    <message>
      <source>{depth:,.1f} mm evaporated.</source>
      <translation>{depth:,.1f} mm가 증발산되었습니다.</translation>
    </message>
    <message>
      <source>This cell has no soil, so nothing can slip.</source>
      <translation>이 셀에는 흙이 없어 활동이 일어나지 않습니다.</translation>
    </message>
    <message>
      <source>Rain (mm/h)</source>
      <translation>강우 (mm/h)</translation>
    </message>
    <message>
      <source>Hours from the start</source>
      <translation>경과 시간 (h)</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>구역</translation>
    </message>
    <message>
      <source>slip</source>
      <translation>활동면</translation>
    </message>
    <message>
      <source>Depth (m)</source>
      <translation>깊이 (m)</translation>
    </message>
    <message>
      <source>Factor of safety</source>
      <translation>안전율</translation>
    </message>
    <message>
      <source>Horizon {number}</source>
      <translation>토층 {number}</translation>
    </message>
    <message>
      <source>down to {depth:.2f} m</source>
      <translation>깊이 {depth:.2f} m까지</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>설정</translation>
    </message>
    <message>
      <source>Watch</source>
      <translation>보기</translation>
    </message>
    <message>
      <source>Ask why</source>
      <translation>원인 보기</translation>
    </message>
    <message>
      <source>Analyse</source>
      <translation>분석</translation>
    </message>
    <message>
      <source>Rename this result</source>
      <translation>결과 이름 바꾸기</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>이름</translation>
    </message>
    <message>
      <source>Example terrain (generated)</source>
      <translation>예제 지형 (가상)</translation>
    </message>
    <message>
      <source>Power law</source>
      <translation>멱함수</translation>
    </message>
    <message>
      <source>Volumetric</source>
      <translation>체적함수비</translation>
    </message>
    <message>
      <source>Gravimetric</source>
      <translation>중량함수비</translation>
    </message>
    <message>
      <source>Degree of saturation</source>
      <translation>포화도</translation>
    </message>
    <message>
      <source>Weathered granite (SC)</source>
      <translation>화강풍화토 (SC)</translation>
    </message>
    <message>
      <source>Sandy (SM)</source>
      <translation>사질토 (SM)</translation>
    </message>
    <message>
      <source>Cohesive (MH, CL, ML)</source>
      <translation>점성토 (MH, CL, ML)</translation>
    </message>
    <message>
      <source>Modified VGM</source>
      <translation>수정 VGM</translation>
    </message>
    <message>
      <source>Plain VGM</source>
      <translation>기본 VGM</translation>
    </message>
    <message>
      <source>Bedrock</source>
      <translation>기반암</translation>
    </message>
    <message>
      <source>Free drainage</source>
      <translation>자유 배수</translation>
    </message>
    <message>
      <source>Fixed water table</source>
      <translation>고정 지하수위</translation>
    </message>
    <message>
      <source>Triangular</source>
      <translation>삼각형</translation>
    </message>
    <message>
      <source>My own curve</source>
      <translation>사용자 곡선</translation>
    </message>
    <message>
      <source>Alternating block</source>
      <translation>교호블록</translation>
    </message>
    <message>
      <source>Inverse distance</source>
      <translation>역거리 가중</translation>
    </message>
    <message>
      <source>Nearest gauge</source>
      <translation>최근접 우량계</translation>
    </message>
    <message>
      <source>Words, such as forest</source>
      <translation>단어 (예: forest)</translation>
    </message>
    <message>
      <source>Start of its interval</source>
      <translation>구간의 시작</translation>
    </message>
    <message>
      <source>Middle of its interval</source>
      <translation>구간의 중간</translation>
    </message>
    <message>
      <source>End of its interval</source>
      <translation>구간의 끝</translation>
    </message>
    <message>
      <source>Day, month, year</source>
      <translation>일, 월, 연</translation>
    </message>
    <message>
      <source>Month, day, year</source>
      <translation>월, 일, 연</translation>
    </message>
    <message>
      <source>Year, month, day</source>
      <translation>연, 월, 일</translation>
    </message>
    <message>
      <source>Give a number or a layer</source>
      <translation>숫자 또는 레이어를 지정하세요</translation>
    </message>
    <message>
      <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.zip *.gz *.dly *.rdb);;All files (*)</source>
      <translation>표 (*.csv *.tsv *.txt *.dat *.xlsx *.zip *.gz *.dly *.rdb);;모든 파일 (*)</translation>
    </message>
    <message>
      <source>A number</source>
      <translation>숫자</translation>
    </message>
    <message>
      <source>A raster</source>
      <translation>래스터</translation>
    </message>
    <message>
      <source>m up to</source>
      <translation>m, 경사 ≤</translation>
    </message>
    <message>
      <source>m from</source>
      <translation>m, 경사 ≥</translation>
    </message>
    <message>
      <source>m on noses</source>
      <translation>m (볼록부)</translation>
    </message>
    <message>
      <source>m in hollows</source>
      <translation>m (오목부)</translation>
    </message>
    <message>
      <source>m scale</source>
      <translation>m 규모</translation>
    </message>
    <message>
      <source>By slope</source>
      <translation>경사 기준</translation>
    </message>
    <message>
      <source>By curvature</source>
      <translation>곡률 기준</translation>
    </message>
    <message>
      <source>Choose a file</source>
      <translation>파일 선택</translation>
    </message>
    <message>
      <source>From {low:g} to {high:g}.</source>
      <translation>{low:g}부터 {high:g}까지입니다.</translation>
    </message>
    <message>
      <source>{depth:.0f} mm in {hours:.3g} h</source>
      <translation>{hours:.3g} h 동안 {depth:.0f} mm</translation>
    </message>
    <message>
      <source>Cannot write {path}.</source>
      <translation>{path}에 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>취소</translation>
    </message>
    <message>
      <source>The run was cancelled.</source>
      <translation>실행이 취소되었습니다.</translation>
    </message>
    <message>
      <source>Starting</source>
      <translation>시작 중</translation>
    </message>
    <message>
      <source>about {minutes}:{seconds:02} left</source>
      <translation>약 {minutes}:{seconds:02} 남음</translation>
    </message>
    <message>
      <source>1. What soil is it?</source>
      <translation>1. 어떤 흙입니까?</translation>
    </message>
    <message>
      <source>2. How deep is it?</source>
      <translation>2. 토심은 얼마입니까?</translation>
    </message>
    <message>
      <source>3. What was measured?</source>
      <translation>3. 측정한 값이 있습니까?</translation>
    </message>
    <message>
      <source>4. Does it differ from place to place?</source>
      <translation>4. 구역마다 다릅니까?</translation>
    </message>
    <message>
      <source>5. What grows on it?</source>
      <translation>5. 식생은 무엇입니까?</translation>
    </message>
    <message>
      <source>6. How wet was it before?</source>
      <translation>6. 강우 전에 얼마나 젖어 있었습니까?</translation>
    </message>
    <message>
      <source>Advanced</source>
      <translation>고급</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>지형</translation>
    </message>
    <message>
      <source>Rain</source>
      <translation>강우</translation>
    </message>
    <message>
      <source>Evaporation</source>
      <translation>증발산</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>출력</translation>
    </message>
    <message>
      <source>Solve every cell (slower)</source>
      <translation>모든 셀 해석 (느림)</translation>
    </message>
    <message>
      <source>Rank the ground, and list hotspots</source>
      <translation>우선순위와 중점 지점 산정</translation>
    </message>
    <message>
      <source>This is always done when part of the soil is assumed.</source>
      <translation>토질의 일부가 가정값이면 항상 산정합니다.</translation>
    </message>
    <message>
      <source>The whole DEM</source>
      <translation>DEM 전체</translation>
    </message>
    <message>
      <source>The map's view</source>
      <translation>현재 지도 범위</translation>
    </message>
    <message>
      <source>A study area</source>
      <translation>대상 지역</translation>
    </message>
    <message>
      <source>Selected polygons</source>
      <translation>선택한 폴리곤</translation>
    </message>
    <message>
      <source>A gauge's record</source>
      <translation>우량계 기록</translation>
    </message>
    <message>
      <source>A design storm</source>
      <translation>설계강우</translation>
    </message>
    <message>
      <source>Several gauges</source>
      <translation>여러 우량계</translation>
    </message>
    <message>
      <source>Radar or forecast grids</source>
      <translation>레이더 또는 예보 격자</translation>
    </message>
    <message>
      <source>Set a property for all zones</source>
      <translation>모든 구역에 물성 지정</translation>
    </message>
    <message>
      <source>Fit lab data…</source>
      <translation>실내시험 자료 적합…</translation>
    </message>
    <message>
      <source>Add horizon</source>
      <translation>토층 추가</translation>
    </message>
    <message>
      <source>Run on</source>
      <translation>실행 범위</translation>
    </message>
    <message>
      <source>Choose the layer that marks the area.</source>
      <translation>영역을 나타내는 레이어를 선택하세요.</translation>
    </message>
    <message>
      <source>all</source>
      <translation>전체</translation>
    </message>
    <message>
      <source>Choose a DEM to see this rain.</source>
      <translation>이 강우를 보려면 DEM을 선택하세요.</translation>
    </message>
    <message>
      <source>The wettest storm is taken ({event}). For another, choose an Event.</source>
      <translation>강우량이 가장 많은 호우를 사용합니다({event}). 다른 호우는 강우사상에서 고르세요.</translation>
    </message>
    <message>
      <source>{name} is not a number.</source>
      <translation>{name}은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>The layer {name} is no longer in the project.</source>
      <translation>{name} 레이어가 더 이상 프로젝트에 없습니다.</translation>
    </message>
    <message>
      <source>This is needed for the rain.</source>
      <translation>강우에 필요한 항목입니다.</translation>
    </message>
    <message>
      <source>Rain from</source>
      <translation>강우 자료</translation>
    </message>
    <message>
      <source>from the table</source>
      <translation>표의 값 사용</translation>
    </message>
    <message>
      <source>Press Check to read this rain.</source>
      <translation>이 강우를 읽으려면 점검을 누르세요.</translation>
    </message>
    <message>
      <source>Reading the rain…</source>
      <translation>강우 읽는 중…</translation>
    </message>
    <message>
      <source>no interval</source>
      <translation>신뢰구간 없음</translation>
    </message>
    <message>
      <source>Fit a laboratory curve</source>
      <translation>실내시험 곡선 적합</translation>
    </message>
    <message>
      <source>The sheet needs a column of suction and one of water content. Gravimetric water and saturation also need a density.</source>
      <translation>시트에 모관흡수력 열과 함수비 열이 필요합니다. 중량함수비와 포화도에는 밀도도 필요합니다.</translation>
    </message>
    <message>
      <source>Model, best first</source>
      <translation>모델 (적합도순)</translation>
    </message>
    <message>
      <source>Use this soil</source>
      <translation>이 흙 사용</translation>
    </message>
    <message>
      <source>95 %: {low:.3g} to {high:.3g}</source>
      <translation>95 %: {low:.3g} ~ {high:.3g}</translation>
    </message>
    <message>
      <source>Use for zone {name}</source>
      <translation>구역 {name}에 사용</translation>
    </message>
    <message>
      <source>{number}: {start}, {depth:.0f} mm in {hours:.3g} h</source>
      <translation>{number}: {start}, {hours:.3g} h 동안 {depth:.0f} mm</translation>
    </message>
    <message>
      <source>Conductivity (m/s)</source>
      <translation>투수계수 (m/s)</translation>
    </message>
    <message>
      <source>Suction (kPa)</source>
      <translation>모관흡수력 (kPa)</translation>
    </message>
    <message>
      <source>Include it</source>
      <translation>포함하기</translation>
    </message>
    <message>
      <source>Wet the soil with the rain before Start, as for an event. This sets Warm-up.</source>
      <translation>강우사상과 마찬가지로 시작 이전의 강우로 흙을 적십니다. 예비 계산 기간이 설정됩니다.</translation>
    </message>
    <message>
      <source>Rain before Start is left out, so slopes can look safer than they are.</source>
      <translation>시작 이전의 강우가 빠져 있어 사면이 실제보다 안전해 보일 수 있습니다.</translation>
    </message>
    <message>
      <source>Total (mm)</source>
      <translation>누적 (mm)</translation>
    </message>
    <message>
      <source>This void ratio is outside the range that the family was tested on.</source>
      <translation>이 간극비는 해당 흙 계열의 시험 범위를 벗어납니다.</translation>
    </message>
    <message>
      <source>Drag over the chart to choose Start and End.</source>
      <translation>그래프에서 드래그하여 시작과 끝을 고르세요.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>선택…</translation>
    </message>
    <message>
      <source>{depth:.0f} mm in all: how it was read</source>
      <translation>총 {depth:.0f} mm: 읽은 내용</translation>
    </message>
    <message>
      <source>air entry</source>
      <translation>공기함입치</translation>
    </message>
    <message>
      <source>Zone {name}:</source>
      <translation>구역 {name}:</translation>
    </message>
    <message>
      <source>Soil: typical, assumed</source>
      <translation>토질: 대표값으로 가정</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>기타 설정</translation>
    </message>
    <message>
      <source>Soil: partly assumed</source>
      <translation>토질: 일부 가정</translation>
    </message>
    <message>
      <source>Soil: as given</source>
      <translation>토질: 입력값</translation>
    </message>
    <message>
      <source>Assumed: {names}. Give what you know, in any order.</source>
      <translation>가정한 값: {names}. 아는 값을 순서에 관계없이 입력하세요.</translation>
    </message>
    <message>
      <source>beside the project, or in Documents</source>
      <translation>프로젝트와 같은 위치 또는 문서 폴더</translation>
    </message>
    <message>
      <source>Each run gets a new folder in here.</source>
      <translation>실행할 때마다 이곳에 새 폴더가 만들어집니다.</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>예제 열기</translation>
    </message>
    <message>
      <source>Earlier results</source>
      <translation>이전 결과</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>점검</translation>
    </message>
    <message>
      <source>Read every input, and say what a run will take.</source>
      <translation>모든 입력을 읽고 실행에 드는 시간과 자원을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Results in</source>
      <translation>결과 위치</translation>
    </message>
    <message>
      <source>Choose a DEM and the rain, and press Run.</source>
      <translation>DEM과 강우를 고르고 실행을 누르세요. (한국어는 기계 번역이며 감수를 거치지 않았습니다.)</translation>
    </message>
    <message>
      <source>example</source>
      <translation>예제</translation>
    </message>
    <message>
      <source>The example's terrain is generated, and is no real place. Press Run.</source>
      <translation>예제 지형은 가상으로 생성한 것이며 실제 장소가 아닙니다. 실행을 누르세요.</translation>
    </message>
    <message>
      <source>Choose a polygon layer of the project, and select some of its features.</source>
      <translation>프로젝트의 폴리곤 레이어를 고르고 그 안의 객체를 선택하세요.</translation>
    </message>
    <message>
      <source>Open a scenario file</source>
      <translation>시나리오 파일 열기</translation>
    </message>
    <message>
      <source>Scenarios and TRIGRS projects (*.toml *.txt)</source>
      <translation>시나리오 및 TRIGRS 프로젝트 (*.toml *.txt)</translation>
    </message>
    <message>
      <source>Save as a scenario file</source>
      <translation>시나리오 파일로 저장</translation>
    </message>
    <message>
      <source>Scenarios (*.toml)</source>
      <translation>시나리오 (*.toml)</translation>
    </message>
    <message>
      <source>The run cannot start yet. See the notes in red in the form.</source>
      <translation>아직 실행할 수 없습니다. 양식의 빨간색 안내를 확인하세요.</translation>
    </message>
    <message>
      <source>Clear the form</source>
      <translation>양식 지우기</translation>
    </message>
    <message>
      <source>Open a scenario, or a TRIGRS project</source>
      <translation>시나리오 또는 TRIGRS 프로젝트 열기</translation>
    </message>
    <message>
      <source>No problems found.</source>
      <translation>발견된 문제가 없습니다.</translation>
    </message>
    <message>
      <source>None yet</source>
      <translation>아직 없음</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>{path}을(를) 저장했습니다.</translation>
    </message>
    <message>
      <source>Add a property</source>
      <translation>물성 추가</translation>
    </message>
    <message>
      <source>Remove horizon</source>
      <translation>토층 제거</translation>
    </message>
    <message>
      <source>Speed up</source>
      <translation>속도 향상</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>제거</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>닫기</translation>
    </message>
    <message>
      <source>This job is slow without numba.</source>
      <translation>numba가 없어 이 작업이 느립니다.</translation>
    </message>
    <message>
      <source>Speed up downloads {names} with pip: about {download} MB, and {disk} MB in your QGIS profile. Nothing else in QGIS changes.</source>
      <translation>속도 향상은 pip로 {names}을(를) 내려받습니다. 약 {download} MB이며 QGIS 프로필에서 {disk} MB를 차지합니다. QGIS의 다른 부분은 바뀌지 않습니다.</translation>
    </message>
    <message>
      <source>Nothing was installed, and RainSlope works as before.</source>
      <translation>아무것도 설치되지 않았으며 RainSlope는 이전과 같이 작동합니다.</translation>
    </message>
    <message>
      <source>numba makes long jobs several times faster.</source>
      <translation>numba를 쓰면 긴 작업이 몇 배 빨라집니다.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>취소되었습니다.</translation>
    </message>
    <message>
      <source>numba works, and jobs that you start from now on use it. A long one is worth starting again.</source>
      <translation>numba가 작동하며 지금부터 시작하는 작업에 사용됩니다. 긴 작업은 다시 시작하는 편이 좋습니다.</translation>
    </message>
    <message>
      <source>numba is installed in {path}.</source>
      <translation>numba가 {path}에 설치되어 있습니다.</translation>
    </message>
    <message>
      <source>numba is removed.</source>
      <translation>numba를 제거했습니다.</translation>
    </message>
    <message>
      <source>At risk</source>
      <translation>위험 노출</translation>
    </message>
    <message>
      <source>What is at risk?</source>
      <translation>무엇이 위험한가요?</translation>
    </message>
    <message>
      <source>Write a report</source>
      <translation>보고서 작성</translation>
    </message>
    <message>
      <source>Does a slip fail there?</source>
      <translation>그곳에서 활동 파괴가 일어납니까?</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>면적</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>확률</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>원인</translation>
    </message>
    <message>
      <source>Hotspot</source>
      <translation>중점 지점</translation>
    </message>
    <message>
      <source>From</source>
      <translation>시작</translation>
    </message>
    <message>
      <source>{hours:.4g} h</source>
      <translation>{hours:.4g} h</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>재생 또는 일시 정지</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>시간</translation>
    </message>
    <message>
      <source>After {rain:.0f} mm of rain, {area:,.2f} ha have FS below 1.</source>
      <translation>{rain:.0f} mm의 비가 내린 뒤 {area:,.2f} ha에서 안전율이 1 미만입니다.</translation>
    </message>
    <message>
      <source>Ask why: click a cell</source>
      <translation>원인 보기: 셀 클릭</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>결과</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>지도</translation>
    </message>
    <message>
      <source>This is screening, and no substitute for a site investigation. It shows where slides may start, not how far they run.</source>
      <translation>이는 선별 평가이며 현장 조사를 대신할 수 없습니다. 산사태가 시작될 수 있는 곳을 보여 줄 뿐, 도달 거리는 나타내지 않습니다.</translation>
    </message>
    <message>
      <source>Failing area (ha)</source>
      <translation>파괴 면적 (ha)</translation>
    </message>
    <message>
      <source>Area by the least FS so far:</source>
      <translation>현재까지의 최소 안전율별 면적:</translation>
    </message>
    <message>
      <source>{area:,.1f} ha, {share:.0%}</source>
      <translation>{area:,.1f} ha, {share:.0%}</translation>
    </message>
    <message>
      <source>The layer {name} cannot be read. Is its file missing?</source>
      <translation>{name} 레이어를 읽을 수 없습니다. 파일이 있는지 확인하세요.</translation>
    </message>
    <message>
      <source>{name} is a picture from a server, and has no values to compute with.</source>
      <translation>{name}은(는) 서버에서 받은 이미지이므로 계산에 쓸 값이 없습니다.</translation>
    </message>
    <message>
      <source>No features of {name} are selected.</source>
      <translation>{name}에서 선택된 객체가 없습니다.</translation>
    </message>
    <message>
      <source>On Debian or Ubuntu, run: sudo apt install python3-pip</source>
      <translation>Debian이나 Ubuntu에서는 다음을 실행하세요: sudo apt install python3-pip</translation>
    </message>
    <message>
      <source>The download server's certificate was not accepted. A company's proxy can cause that.</source>
      <translation>다운로드 서버의 인증서가 거부되었습니다. 회사의 프록시가 원인일 수 있습니다.</translation>
    </message>
    <message>
      <source>The download server cannot be reached. Check the network, and the proxy in QGIS's options.</source>
      <translation>다운로드 서버에 연결할 수 없습니다. 네트워크와 QGIS 옵션의 프록시를 확인하세요.</translation>
    </message>
    <message>
      <source>The files that arrived are not the ones that RainSlope expects.</source>
      <translation>내려받은 파일이 RainSlope가 예상한 파일과 다릅니다.</translation>
    </message>
    <message>
      <source>Add python3-pip in the OSGeo4W setup.</source>
      <translation>OSGeo4W 설치 프로그램에서 python3-pip를 추가하세요.</translation>
    </message>
    <message>
      <source>pip failed: {reason}</source>
      <translation>pip 실패: {reason}</translation>
    </message>
    <message>
      <source>numba gave another answer than NumPy on this computer.</source>
      <translation>이 컴퓨터에서는 numba의 결과가 NumPy와 다릅니다.</translation>
    </message>
    <message>
      <source>The download server has no {names} for this system.</source>
      <translation>다운로드 서버에 이 시스템용 {names}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>Downloading numba</source>
      <translation>numba 내려받는 중</translation>
    </message>
    <message>
      <source>Trying numba on a column of soil</source>
      <translation>토주 하나로 numba 시험 중</translation>
    </message>
    <message>
      <source>{path} has no pip.</source>
      <translation>{path}에 pip가 없습니다.</translation>
    </message>
    <message>
      <source>This system does not let numba run: {reason}</source>
      <translation>이 시스템은 numba 실행을 허용하지 않습니다: {reason}</translation>
    </message>
    <message>
      <source>Analyses</source>
      <translation>분석</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>분석 결과</translation>
    </message>
    <message>
      <source>Add the maps to the project</source>
      <translation>프로젝트에 지도 추가</translation>
    </message>
    <message>
      <source>Result folder</source>
      <translation>결과 폴더</translation>
    </message>
    <message>
      <source>File</source>
      <translation>파일</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>그림</translation>
    </message>
    <message>
      <source>See Raster ▸ RainSlope ▸ Speed Up.</source>
      <translation>래스터 ▸ RainSlope ▸ 속도 향상을 참조하세요.</translation>
    </message>
    <message>
      <source>Scenario file</source>
      <translation>시나리오 파일</translation>
    </message>
    <message>
      <source>Default: {value}.</source>
      <translation>기본값: {value}.</translation>
    </message>
    <message>
      <source>The earlier result is open in this project, so the new one goes to {path}.</source>
      <translation>이전 결과가 이 프로젝트에 열려 있어 새 결과는 {path}에 저장됩니다.</translation>
    </message>
    <message>
      <source>Run a scenario</source>
      <translation>시나리오 실행</translation>
    </message>
    <message>
      <source>Maps the factor of safety through a storm, from a scenario file. The Temporal Controller plays the result.</source>
      <translation>시나리오 파일로 호우 중 안전율 변화를 지도화합니다. 결과는 시계열 제어기로 재생합니다.</translation>
    </message>
    <message>
      <source>Screen slopes from layers and numbers</source>
      <translation>레이어와 수치로 사면 선별 평가</translation>
    </message>
    <message>
      <source>Maps the factor of safety through a storm. Give a DEM, a soil depth, the rain, and either zones with a soil table or one soil: its family, void ratio, conductivity, cohesion and friction angle. Under the advanced parameters, any property can be a raster. This is screening, and no substitute for a site investigation.</source>
      <translation>호우 중 안전율 변화를 지도화합니다. DEM, 토심, 강우와 함께 구역 및 토질 표를 지정하거나, 한 가지 흙의 계열, 간극비, 투수계수, 점착력, 마찰각을 입력하세요. 고급 매개변수에서는 어떤 물성이든 래스터로 지정할 수 있습니다. 이는 선별 평가이며 현장 조사를 대신할 수 없습니다.</translation>
    </message>
    <message>
      <source>Run the example</source>
      <translation>예제 실행</translation>
    </message>
    <message>
      <source>Runs the bundled example: generated terrain, three soils and a storm of 36 hours.</source>
      <translation>가상 지형, 세 가지 흙, 36시간 호우로 구성된 내장 예제를 실행합니다.</translation>
    </message>
    <message>
      <source>Slower. By default similar cells share their columns, and a sample is checked.</source>
      <translation>더 느립니다. 기본적으로는 비슷한 셀끼리 토주를 공유하고 표본을 뽑아 점검합니다.</translation>
    </message>
    <message>
      <source>Cells that were not solved</source>
      <translation>해석되지 않은 셀</translation>
    </message>
    <message>
      <source>Solve every cell</source>
      <translation>모든 셀 해석</translation>
    </message>
    <message>
      <source>{name}, as a raster</source>
      <translation>{name} (래스터)</translation>
    </message>
    <message>
      <source>{name} is given both as a number and as a raster.</source>
      <translation>{name}이(가) 숫자와 래스터로 모두 지정되었습니다.</translation>
    </message>
    <message>
      <source>Soils</source>
      <translation>흙</translation>
    </message>
    <message>
      <source>Estimate a soil's curve from its void ratio</source>
      <translation>간극비로 함수특성곡선 추정</translation>
    </message>
    <message>
      <source>List the preset soils</source>
      <translation>사전 정의된 흙 목록</translation>
    </message>
    <message>
      <source>Derive a family from samples</source>
      <translation>시료로 흙 계열 도출</translation>
    </message>
    <message>
      <source>Reduce permeameter readings</source>
      <translation>투수시험 측정값 정리</translation>
    </message>
    <message>
      <source>Suggest a permeameter filter</source>
      <translation>투수시험기 필터 추천</translation>
    </message>
    <message>
      <source>Check a scenario</source>
      <translation>시나리오 점검</translation>
    </message>
    <message>
      <source>Lists every problem with a scenario, or says what was understood and what a run will take.</source>
      <translation>시나리오의 모든 문제를 나열하거나, 읽어 들인 내용과 실행에 드는 시간 및 자원을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Solve one column</source>
      <translation>단일 토주 해석</translation>
    </message>
    <message>
      <source>Follows one cell, or a scenario without a DEM, through the storm.</source>
      <translation>셀 하나 또는 DEM이 없는 시나리오의 호우 중 변화를 추적합니다.</translation>
    </message>
    <message>
      <source>Read a rain gauge's file</source>
      <translation>우량계 파일 읽기</translation>
    </message>
    <message>
      <source>Turns a gauge's export into a plain table of rain, and reports its unit, period, total, peak and gaps.</source>
      <translation>우량계에서 내보낸 파일을 단순한 강우 표로 변환하고 단위, 기간, 총량, 최댓값, 결측을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>표</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>CSV 파일 (*.csv)</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>보고서</translation>
    </message>
    <message>
      <source>Point, as X,Y in the DEM's CRS</source>
      <translation>지점 (DEM 좌표계의 X,Y)</translation>
    </message>
    <message>
      <source>Give profiles against depth</source>
      <translation>깊이별 분포 출력</translation>
    </message>
    <message>
      <source>These depths are no greater in hollows than on noses, so all the soil is made {0} m deep.</source>
      <translation>오목부의 토심이 볼록부보다 깊지 않으므로 전체 토심을 {0} m로 설정합니다.</translation>
    </message>
    <message>
      <source>Holes without a depth, or off the DEM, which are left out: {0}.</source>
      <translation>깊이가 없거나 DEM 밖에 있어 제외된 시추공: {0}.</translation>
    </message>
    <message>
      <source># The soil depth is fitted to {0} holes.</source>
      <translation># 토심은 시추공 {0}개에 맞춘 값입니다.</translation>
    </message>
    <message>
      <source>A hole that is left out is predicted within {0} m on average; by one depth for all, {1} m.</source>
      <translation>시추공을 하나씩 빼고 예측한 평균 오차는 {0} m이며, 단일 토심을 적용하면 {1} m입니다.</translation>
    </message>
    <message>
      <source>The soil is {0} m deep on noses and {1} m in hollows, at a scale of {2} m.</source>
      <translation>{2} m 규모에서 토심은 볼록부 {0} m, 오목부 {1} m입니다.</translation>
    </message>
    <message>
      <source>In {0}, {1} of hole {2} is "{3}"</source>
      <translation>{0}에서 조사공 {2}의 {1} 값이 "{3}"입니다</translation>
    </message>
    <message>
      <source>Write one number, such as 1.2 or 120 cm, or leave it blank.</source>
      <translation>1.2 또는 120 cm처럼 숫자 하나를 쓰거나 비워 두세요.</translation>
    </message>
    <message>
      <source>{0}; it must be 0 to {1} m.</source>
      <translation>{0}. 0에서 {1} m 사이여야 합니다.</translation>
    </message>
    <message>
      <source>If it is in cm, name the field depth_cm.</source>
      <translation>단위가 cm이면 필드 이름을 depth_cm로 지정하세요.</translation>
    </message>
    <message>
      <source>In {0}, {1} is empty.</source>
      <translation>{0}에서 {1}이(가) 비어 있습니다.</translation>
    </message>
    <message>
      <source>Fill it in, or name another field with --depth-field.</source>
      <translation>값을 채우거나 --depth-field로 다른 필드를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} holds no holes.</source>
      <translation>{0}에 조사공이 없습니다.</translation>
    </message>
    <message>
      <source>{0} has places but no depths.</source>
      <translation>{0}에 위치는 있으나 토심이 없습니다.</translation>
    </message>
    <message>
      <source>Add a field such as depth_m.</source>
      <translation>depth_m 같은 필드를 추가하세요.</translation>
    </message>
    <message>
      <source>Say which field of {0} is the depth, with --depth-field.</source>
      <translation>{0}의 어느 필드가 깊이인지 --depth-field로 지정하세요.</translation>
    </message>
    <message>
      <source>It has {0}.</source>
      <translation>포함된 항목: {0}.</translation>
    </message>
    <message>
      <source>A fit needs at least {0} depths, and {1} has {2}.</source>
      <translation>적합에는 토심이 {0}개 이상 필요하지만 {1}에는 {2}개가 있습니다.</translation>
    </message>
    <message>
      <source>{0} has {1} depths on {2}, and a fit needs at least {3}.</source>
      <translation>{0}에는 {2} 위의 깊이 값이 {1}개 있으나, 적합에는 최소 {3}개가 필요합니다.</translation>
    </message>
    <message>
      <source>Check their place and CRS.</source>
      <translation>위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>seed is {0}; it must be 0 or more.</source>
      <translation>seed 값이 {0}입니다. 0 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>Held-out AUC {0}; slope alone {1}.</source>
      <translation>검증용 AUC {0}, 경사 단독 {1}.</translation>
    </message>
    <message>
      <source>{0} has no effect on FS in the mapped ground, so it cannot be calibrated.</source>
      <translation>{0}은(는) 조사 지역의 안전율에 영향을 주지 않아 보정할 수 없습니다.</translation>
    </message>
    <message>
      <source>Within these bounds, FS is 1 or more at every landslide, so no scenario is written.</source>
      <translation>이 범위에서는 모든 산사태 지점의 안전율이 1 이상이므로 시나리오를 작성하지 않습니다.</translation>
    </message>
    <message>
      <source>Allow weaker or wetter ground, and check that the rain is the storm that caused them.</source>
      <translation>더 약하거나 습윤한 지반을 허용하고, 강우가 산사태를 일으킨 호우인지 확인하세요.</translation>
    </message>
    <message>
      <source>{0} = {1}; the folds give {2} to {3}.</source>
      <translation>{0} = {1}, 폴드별로는 {2}~{3}입니다.</translation>
    </message>
    <message>
      <source>On held-out blocks of {0} m the AUC is {1}.</source>
      <translation>{0} m 검증용 블록에서 AUC는 {1}입니다.</translation>
    </message>
    <message>
      <source>Before it was {0}, and slope alone scores {1}.</source>
      <translation>보정 전에는 {0}, 경사 단독으로는 {1}입니다.</translation>
    </message>
    <message>
      <source>There FS is below 1 at {0} of the landslides and {1} of the stable places.</source>
      <translation>해당 블록에서 산사태의 {0}, 안정 지점의 {1}에서 안전율이 1 미만입니다.</translation>
    </message>
    <message>
      <source>Before the rain, {0} of the ground fails.</source>
      <translation>강우 전에 지반의 {0}이(가) 파괴됩니다.</translation>
    </message>
    <message>
      <source>{0} ends at a bound, so the bound sets it and not the inventory.</source>
      <translation>{0}이(가) 범위의 경계에 도달했으므로, 이 값은 산사태 이력이 아니라 경계로 정해진 것입니다.</translation>
    </message>
    <message>
      <source>{0} differs widely between the folds, so the inventory does not pin it down.</source>
      <translation>{0}은(는) 폴드 간 차이가 커서 산사태 이력으로 확정할 수 없습니다.</translation>
    </message>
    <message>
      <source>To fail the landslides, the fit also fails {0} of the ground before the rain.</source>
      <translation>산사태 지점이 파괴되도록 맞춘 결과, 강우 전에도 지반의 {0}이(가) 파괴됩니다.</translation>
    </message>
    <message>
      <source>This storm barely lowers FS, so check that it is the one that caused them.</source>
      <translation>이 호우는 안전율을 거의 낮추지 않으므로 산사태를 일으킨 호우가 맞는지 확인하세요.</translation>
    </message>
    <message>
      <source>On held-out ground the model does no better than slope alone.</source>
      <translation>검증용 지역에서 모델이 경사 단독보다 낫지 않습니다.</translation>
    </message>
    <message>
      <source>The fitted scenario leaves {0} of the held-out landslides at FS 1 or more.</source>
      <translation>보정된 시나리오에서 검증용 산사태의 {0}은(는) 안전율이 여전히 1 이상입니다.</translation>
    </message>
    <message>
      <source>stable ground</source>
      <translation>안정 지반</translation>
    </message>
    <message>
      <source>{0} has no {1} on the cells that can be solved, within the mapped area.</source>
      <translation>{0}에는 조사 지역 내 해석 가능한 셀에 {1}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>Check its place and CRS.</source>
      <translation>위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>block_m is {0}; it must be at least 1 m.</source>
      <translation>block_m 값이 {0}입니다. 1 m 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>The landslides of {0} are too few or too close together to hold out blocks of {1} m.</source>
      <translation>{0}의 산사태가 너무 적거나 밀집해 있어 {1} m 블록을 검증용으로 분리할 수 없습니다.</translation>
    </message>
    <message>
      <source>Give more, or a smaller block_m.</source>
      <translation>산사태를 더 제공하거나 block_m을 줄이세요.</translation>
    </message>
    <message>
      <source>The bounds have "{0}".</source>
      <translation>범위에 "{0}"이(가) 있습니다.</translation>
    </message>
    <message>
      <source>Write them with decimal points, as cohesion_kpa=1:12, friction_deg=28:40, or for one zone as granite/cohesion_kpa=1:12.</source>
      <translation>소수점은 마침표로 하여 cohesion_kpa=1:12, friction_deg=28:40처럼, 한 구역만 지정하려면 granite/cohesion_kpa=1:12처럼 입력하세요.</translation>
    </message>
    <message>
      <source>Give bounds for 1 to {0} parameters, such as cohesion_kpa=1:12.</source>
      <translation>cohesion_kpa=1:12처럼 매개변수 1~{0}개의 범위를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} cannot be calibrated.{1}</source>
      <translation>{0}은(는) 보정할 수 없습니다.{1}</translation>
    </message>
    <message>
      <source>These can: {0}.</source>
      <translation>가능한 항목: {0}.</translation>
    </message>
    <message>
      <source>The bounds name the zone {0}, but the zones are: {1}.</source>
      <translation>범위에 구역 {0}이(가) 지정되었으나, 실제 구역은 다음과 같습니다: {1}.</translation>
    </message>
    <message>
      <source>The bounds of {0} must be two numbers, the lower first.</source>
      <translation>{0}의 범위는 숫자 두 개여야 하며 작은 값이 먼저 와야 합니다.</translation>
    </message>
    <message>
      <source>The bounds</source>
      <translation>범위</translation>
    </message>
    <message>
      <source>It takes a depth rule, which holds for all zones.</source>
      <translation>이 항목에는 모든 구역에 적용되는 토심 규칙이 필요합니다.</translation>
    </message>
    <message>
      <source>{0} cannot be calibrated. {1}</source>
      <translation>{0}은(는) 보정할 수 없습니다. {1}</translation>
    </message>
    <message>
      <source>{0} varies from cell to cell, and calibrating would replace it by one number.</source>
      <translation>{0}은(는) 셀마다 다른데, 보정하면 하나의 숫자로 대체됩니다.</translation>
    </message>
    <message>
      <source>To calibrate it, give it as a number, or name one of a depth rule's numbers, as in soil_depth_m.hollow=1:3.</source>
      <translation>보정하려면 숫자로 입력하거나, soil_depth_m.hollow=1:3처럼 토심 규칙의 수치 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>The bounds give {0} twice for the same ground.</source>
      <translation>범위에서 같은 지반에 {0}이(가) 두 번 지정되었습니다.</translation>
    </message>
    <message>
      <source>{0} differs between horizons, and calibrating would make it the same in all.</source>
      <translation>{0}은(는) 토층마다 다른데, 보정하면 모든 토층에서 같아집니다.</translation>
    </message>
    <message>
      <source>Cannot write {0}: the new scenario needs a .toml file in a folder that exists.</source>
      <translation>{0}에 쓸 수 없습니다: 새 시나리오는 존재하는 폴더 안의 .toml 파일이어야 합니다.</translation>
    </message>
    <message>
      <source>{0} is the scenario itself, and is left alone.</source>
      <translation>{0}은(는) 원본 시나리오이므로 변경하지 않습니다.</translation>
    </message>
    <message>
      <source>Name a new file.</source>
      <translation>새 파일 이름을 지정하세요.</translation>
    </message>
    <message>
      <source>{0} has no soil table to hold the values of single zones.</source>
      <translation>{0}에는 구역별 값을 담을 토질 표가 없습니다.</translation>
    </message>
    <message>
      <source>Give it one.</source>
      <translation>하나를 지정하세요.</translation>
    </message>
    <message>
      <source>Fitting the soil</source>
      <translation>토질 보정 중</translation>
    </message>
    <message>
      <source>No sensor answers to {0}, so nothing can be fitted.</source>
      <translation>{0}에 반응하는 센서가 없어 보정할 수 없습니다.</translation>
    </message>
    <message>
      <source>Scoring the fit</source>
      <translation>보정 결과 평가 중</translation>
    </message>
    <message>
      <source>The soil is fitted to sensors, on their readings before {0}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A fit to sensors solves one column, and cannot route water.</source>
      <translation>센서 보정은 토주 하나만 계산하므로 셀 간 흐름을 계산할 수 없습니다.</translation>
    </message>
    <message>
      <source>Set [water] routing = false for it.</source>
      <translation>이 작업에는 [water] routing = false로 설정하세요.</translation>
    </message>
    <message>
      <source>The fitted curve holds for the whole zone, and no longer follows the map of {0}.</source>
      <translation>보정된 곡선은 구역 전체에 적용되며, 더 이상 {0} 지도를 따르지 않습니다.</translation>
    </message>
    <message>
      <source>The rain</source>
      <translation>강우</translation>
    </message>
    <message>
      <source>hold_out_from is {0}, but the readings run from {1} to {2}.</source>
      <translation>hold_out_from이 {0}이지만 측정 기간은 {1}부터 {2}까지입니다.</translation>
    </message>
    <message>
      <source>A fit needs a sensor with {0} readings that vary, before {1}.</source>
      <translation>보정하려면 {1} 이전에 값이 변하는 측정값이 {0}개 이상인 센서가 필요합니다.</translation>
    </message>
    <message>
      <source>On the readings from {0} on, which were not fitted, the median NSE went from {1} to {2}.</source>
      <translation>보정에 쓰지 않은 {0} 이후의 측정값에서 NSE 중앙값이 {1}에서 {2}(으)로 바뀌었습니다.</translation>
    </message>
    <message>
      <source>{0}: NSE from {1} to {2}.</source>
      <translation>{0}: NSE {1} → {2}.</translation>
    </message>
    <message>
      <source>{0} has the fitted soil.</source>
      <translation>보정된 토질은 {0}에 있습니다.</translation>
    </message>
    <message>
      <source>Sensors say nothing of its strength.</source>
      <translation>센서로는 흙의 강도를 알 수 없습니다.</translation>
    </message>
    <message>
      <source>The fit has no held-out score, so nothing shows that it is any good.</source>
      <translation>검증 점수가 없어 보정이 타당한지 알 수 없습니다.</translation>
    </message>
    <message>
      <source>On the held-out readings the fitted soil is worse than the scenario's own.</source>
      <translation>검증용 측정값에서 보정된 토질이 원래 시나리오보다 나쁩니다.</translation>
    </message>
    <message>
      <source>On the held-out readings the fitted soil is worse than their mean.</source>
      <translation>검증용 측정값에서 보정된 토질이 측정값의 평균보다 나쁩니다.</translation>
    </message>
    <message>
      <source>No sensor answers to these, so their values mean nothing: {0}.</source>
      <translation>다음 항목에는 반응하는 센서가 없어 그 값에 의미가 없습니다: {0}.</translation>
    </message>
    <message>
      <source>These end at a bound, and may make up for another fault: {0}.</source>
      <translation>다음 항목은 범위의 끝에 닿았으며, 다른 오류를 메우고 있을 수 있습니다: {0}.</translation>
    </message>
    <message>
      <source>No soil within the bounds could be solved.</source>
      <translation>범위 안의 어떤 토질도 계산하지 못했습니다.</translation>
    </message>
    <message>
      <source>Check them, and the scenario's soil.</source>
      <translation>범위와 시나리오의 토질을 확인하세요.</translation>
    </message>
    <message>
      <source>{0} cannot be fitted to sensors.{1} These can: soil, {2}.</source>
      <translation>{0}은(는) 센서로 보정할 수 없습니다.{1} 가능한 항목: soil, {2}.</translation>
    </message>
    <message>
      <source>For one horizon, write horizon2/ks_m_s.</source>
      <translation>토층 하나만 보정하려면 horizon2/ks_m_s처럼 쓰세요.</translation>
    </message>
    <message>
      <source>{0} belongs to the whole column, and not to a horizon.</source>
      <translation>{0}은(는) 개별 토층이 아니라 토주 전체의 값입니다.</translation>
    </message>
    <message>
      <source>The bounds name horizon {0}, but the column has {1}.</source>
      <translation>범위에 토층 {0}이(가) 있지만 토주의 토층은 {1}개입니다.</translation>
    </message>
    <message>
      <source>{0} is no part of this soil's curve, which has {1}.</source>
      <translation>{0}은(는) 이 흙의 곡선에 없습니다. 곡선의 매개변수: {1}.</translation>
    </message>
    <message>
      <source>To fit {0}, the scenario needs a section [evaporation].</source>
      <translation>{0}을(를) 보정하려면 시나리오에 [evaporation] 섹션이 필요합니다.</translation>
    </message>
    <message>
      <source>To fit {0}, give it a first value above 0.</source>
      <translation>{0}을(를) 보정하려면 0보다 큰 초깃값을 주세요.</translation>
    </message>
    <message>
      <source>{0} varies from cell to cell, and a fit would replace it by one number.</source>
      <translation>{0}은(는) 셀마다 다른데, 보정하면 숫자 하나로 바뀝니다.</translation>
    </message>
    <message>
      <source>Give it as one.</source>
      <translation>숫자 하나로 지정하세요.</translation>
    </message>
    <message>
      <source>To fit {0}, give it a first value in the scenario.</source>
      <translation>{0}을(를) 보정하려면 시나리오에 초깃값을 주세요.</translation>
    </message>
    <message>
      <source>{0} is {1}, which suggests no range.</source>
      <translation>{0}이(가) {1}이어서 범위를 정할 수 없습니다.</translation>
    </message>
    <message>
      <source>Give its bounds, as {0}=LOW:HIGH.</source>
      <translation>{0}=LOW:HIGH 형식으로 범위를 지정하세요.</translation>
    </message>
    <message>
      <source>Probability of failure</source>
      <translation>파괴확률</translation>
    </message>
    <message>
      <source>Sampling error of the probability</source>
      <translation>확률의 표본오차</translation>
    </message>
    <message>
      <source>Input that matters most</source>
      <translation>영향이 가장 큰 입력</translation>
    </message>
    <message>
      <source>The probability</source>
      <translation>확률</translation>
    </message>
    <message>
      <source>{0} has a spread of void_ratio, but no soil is given by its void ratio.</source>
      <translation>{0}에 void_ratio의 변동폭이 있으나 간극비로 정의된 흙이 없습니다.</translation>
    </message>
    <message>
      <source>{0} of the samples could not stand before the rain, and do not count.</source>
      <translation>표본 중 {0}은(는) 강우 전에 이미 파괴되어 집계에서 제외됩니다.</translation>
    </message>
    <message>
      <source>The ground must be stronger, thinner or drier than these values, so doubt the probabilities.</source>
      <translation>실제 지반은 이 값보다 강하거나 얇거나 건조할 것이므로 확률을 그대로 믿지 마세요.</translation>
    </message>
    <message>
      <source>Up to {0} %</source>
      <translation>{0} % 이하</translation>
    </message>
    <message>
      <source>More than {0} %</source>
      <translation>{0} % 초과</translation>
    </message>
    <message>
      <source>{0} of the samples of {1} leave its physical range, and are set to its end.</source>
      <translation>{1}의 표본 중 {0}이(가) 물리적 범위를 벗어나 경곗값으로 설정됩니다.</translation>
    </message>
    <message>
      <source>A lognormal spread stays above zero.</source>
      <translation>대수정규분포의 변동폭은 항상 0보다 큰 값을 유지합니다.</translation>
    </message>
    <message>
      <source>correlation is not used, because cohesion and friction do not both have a spread.</source>
      <translation>점착력과 마찰각 중 변동폭이 없는 것이 있어 correlation은 사용되지 않습니다.</translation>
    </message>
    <message>
      <source>The zones are {0}.</source>
      <translation>구역은 {0}입니다.</translation>
    </message>
    <message>
      <source>The scenario has no zones.</source>
      <translation>시나리오에 구역이 없습니다.</translation>
    </message>
    <message>
      <source>{0}, [uncertainty]: there is no zone {1}. {2}{3}</source>
      <translation>{0}, [uncertainty]: 구역 {1}이(가) 없습니다. {2}{3}</translation>
    </message>
    <message>
      <source>{0} gives no spread.</source>
      <translation>{0}에 변동폭이 지정되지 않았습니다.</translation>
    </message>
    <message>
      <source>Add a section [uncertainty], with cohesion_kpa = { sd = 1.5 } or the like, or give ranges in the soil table.</source>
      <translation>[uncertainty] 섹션을 추가하여 cohesion_kpa = { sd = 1.5 } 등을 입력하거나, 토질 표에 범위를 지정하세요.</translation>
    </message>
    <message>
      <source>score of</source>
      <translation>점수:</translation>
    </message>
    <message>
      <source>This is nearness to ground where slides may start, and not runout.</source>
      <translation>이는 산사태가 시작될 수 있는 지반과의 근접도이며 토사 도달범위가 아닙니다.</translation>
    </message>
    <message>
      <source>A slide can travel farther, and can reach a feature from beyond this distance.</source>
      <translation>산사태는 더 멀리 이동할 수 있으며 이 거리 밖에서도 객체에 도달할 수 있습니다.</translation>
    </message>
    <message>
      <source>The columns class, fs_min, failure_h and failing_m2 are nearness to failing ground, and not runout.</source>
      <translation>class, fs_min, failure_h, failing_m2 열은 파괴 지반과의 근접도이며 토사 도달범위가 아닙니다.</translation>
    </message>
    <message>
      <source>{0} holds the features, so it is left alone.</source>
      <translation>{0}에는 입력 객체가 들어 있으므로 변경하지 않습니다.</translation>
    </message>
    <message>
      <source>distance_m is {0}; it must be 0 to {1} m.</source>
      <translation>distance_m 값이 {0}입니다. 0~{1} m여야 합니다.</translation>
    </message>
    <message>
      <source>rank_by is "{0}"; it must be reach or nearness.</source>
      <translation>rank_by 값이 "{0}"입니다. reach 또는 nearness여야 합니다.</translation>
    </message>
    <message>
      <source>{0} has sources of your own and no failing ground.</source>
      <translation>{0}에는 사용자가 지정한 발생원만 있고 파괴 지반은 없습니다.</translation>
    </message>
    <message>
      <source>Rank it by reach.</source>
      <translation>reach 기준으로 순위를 매기세요.</translation>
    </message>
    <message>
      <source>Searching around the features</source>
      <translation>객체 주변 탐색 중</translation>
    </message>
    <message>
      <source>The result</source>
      <translation>결과</translation>
    </message>
    <message>
      <source>and lengths</source>
      <translation>및 구간</translation>
    </message>
    <message>
      <source>{0} of {1} have failing ground within {2} m.</source>
      <translation>{1} 중 {0}개는 {2} m 이내에 파괴 지반이 있습니다.</translation>
    </message>
    <message>
      <source>Debris can reach {0} of {1}: {2} as a slide, and the rest as a longer flow.</source>
      <translation>토사는 {1} 중 {0}개에 도달할 수 있습니다: {2}개는 산사태로, 나머지는 장거리 흐름으로 도달합니다.</translation>
    </message>
    <message>
      <source>Long lines are cut into lengths of up to {0} m.</source>
      <translation>긴 선은 최대 {0} m의 구간으로 나눕니다.</translation>
    </message>
    <message>
      <source>with no result within {0} m</source>
      <translation>{0} m 이내에 결과 없음</translation>
    </message>
    <message>
      <source>off the DEM</source>
      <translation>DEM 범위 밖</translation>
    </message>
    <message>
      <source>Features {0}: {1}.</source>
      <translation>객체({0}): {1}.</translation>
    </message>
    <message>
      <source>They are not known to be safe.</source>
      <translation>안전하다고 확인된 것은 아닙니다.</translation>
    </message>
    <message>
      <source>Features with ground nearby that has no result: {0}.</source>
      <translation>주변에 결과가 없는 지반이 있는 객체: {0}.</translation>
    </message>
    <message>
      <source>See mapped_share.</source>
      <translation>mapped_share를 참조하세요.</translation>
    </message>
    <message>
      <source>Features without a shape, which are left out: {0}.</source>
      <translation>도형이 없어 제외된 객체: {0}.</translation>
    </message>
    <message>
      <source>No result nearby</source>
      <translation>주변에 결과 없음</translation>
    </message>
    <message>
      <source>Not reached from the mapped sources</source>
      <translation>지도상의 발생원에서는 도달하지 않음</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>알 수 없음</translation>
    </message>
    <message>
      <source>{0} has no landslide over the DEM: it is empty, or lies elsewhere.</source>
      <translation>{0}에는 DEM 범위 내 산사태가 없습니다: 비어 있거나 다른 곳에 있습니다.</translation>
    </message>
    <message>
      <source>Check its values, place and CRS.</source>
      <translation>값, 위치, 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>0 is stable, and nodata was not mapped</source>
      <translation>0은 안정, nodata는 미조사입니다</translation>
    </message>
    <message>
      <source>nodata is stable</source>
      <translation>nodata는 안정입니다</translation>
    </message>
    <message>
      <source>{0}: {1} cells are not 0, and are landslides; {2}.</source>
      <translation>{0}: 0이 아닌 셀 {1}개는 산사태이며, {2}.</translation>
    </message>
    <message>
      <source>{0} has no landslides: all its features are marked as stable.</source>
      <translation>{0}에 산사태가 없습니다: 모든 객체가 안정으로 표시되어 있습니다.</translation>
    </message>
    <message>
      <source>{0} stable places</source>
      <translation>안정 지점 {0}곳</translation>
    </message>
    <message>
      <source>all other ground counts as stable</source>
      <translation>그 밖의 지반은 모두 안정으로 간주</translation>
    </message>
    <message>
      <source>Another {0} landslides lie off the DEM.</source>
      <translation>그 밖에 산사태 {0}건이 DEM 밖에 있습니다.</translation>
    </message>
    <message>
      <source>{0}: {1} landslides, and {2}.{3}</source>
      <translation>{0}: 산사태 {1}건, {2}.{3}</translation>
    </message>
    <message>
      <source>Features of {0} that have no place, and are left out: {1}.</source>
      <translation>{0}에서 위치가 없어 제외된 객체: {1}.</translation>
    </message>
    <message>
      <source>{0} has lines.</source>
      <translation>{0}에 선이 있습니다.</translation>
    </message>
    <message>
      <source>Give points or polygons, or buffer the lines first.</source>
      <translation>점이나 폴리곤을 지정하거나, 먼저 선에 버퍼를 적용하세요.</translation>
    </message>
    <message>
      <source>{0} places {1} of its {2} landslides on the DEM only roughly ({3}), so their cells say little.</source>
      <translation>{0}의 DEM 내 산사태 {2}건 중 {1}건은 위치가 대략적이어서({3}) 해당 셀의 의미가 작습니다.</translation>
    </message>
    <message>
      <source>Keep the exact ones.</source>
      <translation>위치가 정확한 것만 남기세요.</translation>
    </message>
    <message>
      <source>Every feature of {0} is taken as a landslide.</source>
      <translation>{0}의 모든 객체를 산사태로 간주합니다.</translation>
    </message>
    <message>
      <source>If {0} marks the stable ones, name it as the landslide field.</source>
      <translation>{0}이(가) 안정 지점을 표시한다면 산사태 필드로 지정하세요.</translation>
    </message>
    <message>
      <source>In {0}, the field {1} must be 1 or 0, true or false, or yes or no.</source>
      <translation>{0}의 {1} 필드는 1 또는 0, true 또는 false, yes 또는 no여야 합니다.</translation>
    </message>
    <message>
      <source>If every feature is a landslide, give {0} as the landslide field.</source>
      <translation>모든 객체가 산사태라면 산사태 필드에 {0}을(를) 지정하세요.</translation>
    </message>
    <message>
      <source>In {0}, the field {1} names or describes landslides, and is no flag.</source>
      <translation>{0}의 {1} 필드는 산사태의 이름이나 설명이며 발생 여부 표시가 아닙니다.</translation>
    </message>
    <message>
      <source>{0} has two fields called {1}, and they disagree.</source>
      <translation>{0}에 이름이 {1}인 필드가 두 개 있으며 값이 서로 다릅니다.</translation>
    </message>
    <message>
      <source>Give {0} as the landslide field for the first, or {1} for the second.</source>
      <translation>산사태 필드로 첫 번째를 쓰려면 {0}을(를), 두 번째를 쓰려면 {1}을(를) 지정하세요.</translation>
    </message>
    <message>
      <source>Learned susceptibility (statistical)</source>
      <translation>학습된 취약도 (통계적)</translation>
    </message>
    <message>
      <source>This map is statistical.</source>
      <translation>이 지도는 통계적 결과입니다.</translation>
    </message>
    <message>
      <source>It describes this site in this storm, and says nothing of other places or other rain.</source>
      <translation>이 호우에서의 이 지역만 설명하며 다른 장소나 다른 강우에는 적용되지 않습니다.</translation>
    </message>
    <message>
      <source>Ground that it ranks low is not known to be safe.</source>
      <translation>순위가 낮은 지반이라도 안전하다고 확인된 것은 아닙니다.</translation>
    </message>
    <message>
      <source>{0} is the result to learn from, so it is left alone.</source>
      <translation>{0}은(는) 학습에 사용할 결과이므로 변경하지 않습니다.</translation>
    </message>
    <message>
      <source>Choose another folder.</source>
      <translation>다른 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>Preparing the terrain</source>
      <translation>지형 준비 중</translation>
    </message>
    <message>
      <source>Screen a smaller area.</source>
      <translation>더 작은 영역을 선별 평가하세요.</translation>
    </message>
    <message>
      <source>{0} has {1} landslides on cells with a result, and learning needs at least {2}.</source>
      <translation>{0}에는 결과가 있는 셀의 산사태가 {1}건 있으나, 학습에는 최소 {2}건이 필요합니다.</translation>
    </message>
    <message>
      <source>With so few, use the physical map and score it.</source>
      <translation>이처럼 적을 때는 물리 기반 지도를 사용하여 성능을 평가하세요.</translation>
    </message>
    <message>
      <source>There is no stable ground to compare the landslides of {0} with.</source>
      <translation>{0}의 산사태와 비교할 안정 지반이 없습니다.</translation>
    </message>
    <message>
      <source>Give a mapped area.</source>
      <translation>조사 지역을 지정하세요.</translation>
    </message>
    <message>
      <source>The model learned nothing: on held-out ground it does no better than chance.</source>
      <translation>모델이 학습한 것이 없습니다: 검증용 지역에서 무작위 예측보다 낫지 않습니다.</translation>
    </message>
    <message>
      <source>Do not use it.</source>
      <translation>사용하지 마세요.</translation>
    </message>
    <message>
      <source>the physical map</source>
      <translation>물리 기반 지도</translation>
    </message>
    <message>
      <source>slope alone</source>
      <translation>경사 단독</translation>
    </message>
    <message>
      <source>The model learned nothing new: on held-out ground it does no better than {0}.</source>
      <translation>모델이 새로 학습한 것이 없습니다: 검증용 지역에서 {0}보다 낫지 않습니다.</translation>
    </message>
    <message>
      <source>The physical map scores {0} there, and slope alone {1}.</source>
      <translation>해당 지역의 점수는 물리 기반 지도 {0}, 경사 단독 {1}입니다.</translation>
    </message>
    <message>
      <source>Up to {0} × the mean density</source>
      <translation>평균 밀도 × {0} 이하</translation>
    </message>
    <message>
      <source>More than {0} × the mean density</source>
      <translation>평균 밀도 × {0} 초과</translation>
    </message>
    <message>
      <source>What each term adds to the log odds of a landslide.</source>
      <translation>각 항이 산사태의 로그 오즈에 기여하는 정도입니다.</translation>
    </message>
    <message>
      <source>Thin lines leave out one fold.</source>
      <translation>가는 선은 폴드 하나를 제외한 결과입니다.</translation>
    </message>
    <message>
      <source>Physical probability (log odds)</source>
      <translation>물리 기반 확률 (로그 오즈)</translation>
    </message>
    <message>
      <source>Least FS (minus its logarithm)</source>
      <translation>최소 안전율 (음의 로그)</translation>
    </message>
    <message>
      <source>Mean slope within {0} m (°)</source>
      <translation>{0} m 이내 평균 경사 (°)</translation>
    </message>
    <message>
      <source>Curvature over 10 m (1/m; hollows &gt; 0)</source>
      <translation>10 m 규모 곡률 (1/m; 오목부 &gt; 0)</translation>
    </message>
    <message>
      <source>Curvature over 30 m (1/m)</source>
      <translation>30 m 규모 곡률 (1/m)</translation>
    </message>
    <message>
      <source>Specific catchment (log₁₀ m)</source>
      <translation>단위폭당 집수면적 (log₁₀ m)</translation>
    </message>
    <message>
      <source>Height above the 200 m mean (m)</source>
      <translation>200 m 평균 대비 높이 (m)</translation>
    </message>
    <message>
      <source>Aspect (° from north)</source>
      <translation>사면 방향 (북쪽 기준 °)</translation>
    </message>
    <message>
      <source>{0} has {1} classes, too many to learn from.</source>
      <translation>{0}의 분류가 {1}개로, 학습하기에 너무 많습니다.</translation>
    </message>
    <message>
      <source>Merge them first.</source>
      <translation>먼저 병합하세요.</translation>
    </message>
    <message>
      <source>{0} has no values over the DEM.</source>
      <translation>{0}에는 DEM 범위 내 값이 없습니다.</translation>
    </message>
    <message>
      <source>{0}, the DEM of {1}, is missing.</source>
      <translation>{1}의 DEM인 {0}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>Say where it is with --dem.</source>
      <translation>--dem으로 위치를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} is not on the grid of {1}.</source>
      <translation>{0}이(가) {1}의 격자와 맞지 않습니다.</translation>
    </message>
    <message>
      <source>Give its own DEM with --dem.</source>
      <translation>--dem으로 해당 DEM을 지정하세요.</translation>
    </message>
    <message>
      <source>The runout is an empirical envelope of where debris could go, with no volume or depth.</source>
      <translation>토사 도달범위는 토사가 갈 수 있는 곳의 경험적 포락 범위이며 체적이나 깊이는 나타내지 않습니다.</translation>
    </message>
    <message>
      <source>A real slide covers a small part of it, and a large or very wet one can go beyond it.</source>
      <translation>실제 산사태는 그중 일부만 덮으며, 규모가 크거나 물이 매우 많으면 범위를 벗어날 수 있습니다.</translation>
    </message>
    <message>
      <source>an open-slope slide</source>
      <translation>개방 사면 산사태</translation>
    </message>
    <message>
      <source>a channelled flow</source>
      <translation>계곡형 토석류</translation>
    </message>
    <message>
      <source>a longer flow</source>
      <translation>장거리 흐름</translation>
    </message>
    <message>
      <source>Where slides may start</source>
      <translation>산사태가 시작될 수 있는 곳</translation>
    </message>
    <message>
      <source>Within reach of {0} ({1}°)</source>
      <translation>{0} 도달범위 내 ({1}°)</translation>
    </message>
    <message>
      <source>Within reach of {0} only ({1}°)</source>
      <translation>{0}만 도달하는 범위 ({1}°)</translation>
    </message>
    <message>
      <source>The runout</source>
      <translation>토사 도달범위</translation>
    </message>
    <message>
      <source>Clip the DEM, or use larger cells.</source>
      <translation>DEM을 잘라내거나 더 큰 셀을 사용하세요.</translation>
    </message>
    <message>
      <source>The runout needs the DEM of {0}, and {1} is missing or has changed.</source>
      <translation>토사 도달범위에는 {0}의 DEM이 필요하나 {1}이(가) 없거나 변경되었습니다.</translation>
    </message>
    <message>
      <source>Put it back, or name it with rainslope runout --dem.</source>
      <translation>원래대로 되돌리거나 rainslope runout --dem으로 지정하세요.</translation>
    </message>
    <message>
      <source>Runout is left out, so ground below a failing slope is not known to be safe. {0}</source>
      <translation>토사 도달범위가 제외되었으므로 파괴 사면 아래의 지반이 안전하다고 확인된 것은 아닙니다. {0}</translation>
    </message>
    <message>
      <source>{0} has changed since {1} was made.</source>
      <translation>{1} 생성 이후 {0}이(가) 변경되었습니다.</translation>
    </message>
    <message>
      <source>The runout follows it as it is now.</source>
      <translation>토사 도달범위는 현재 상태를 따릅니다.</translation>
    </message>
    <message>
      <source>Following the debris</source>
      <translation>토사 추적 중</translation>
    </message>
    <message>
      <source>From {0} ha it can reach {1} ha more, at {2}°.</source>
      <translation>도달각 {2}°에서 토사는 {0} ha로부터 {1} ha에 더 도달할 수 있습니다.</translation>
    </message>
    <message>
      <source>Of that, {0} ha are within the {1}° of an open-slope slide.</source>
      <translation>그중 {0} ha는 개방 사면 산사태의 도달각 {1}° 이내입니다.</translation>
    </message>
    <message>
      <source>There is no such ground, so there is no runout.</source>
      <translation>해당 지반이 없으므로 토사 도달범위도 없습니다.</translation>
    </message>
    <message>
      <source>Debris reaches the edge of the DEM, and may go on beyond it.</source>
      <translation>토사가 DEM 가장자리에 도달하며 그 너머로 계속 이동할 수 있습니다.</translation>
    </message>
    <message>
      <source>Debris crosses holes in the DEM.</source>
      <translation>토사가 DEM의 결측 영역을 지납니다.</translation>
    </message>
    <message>
      <source>It is taken to go straight on there.</source>
      <translation>그곳에서는 직진하는 것으로 간주합니다.</translation>
    </message>
    <message>
      <source>No debris leaves its source: the DEM has no other ground at {0}° or more below one.</source>
      <translation>발생원을 벗어나는 토사가 없습니다: DEM에 발생원에서 {0}° 이상 아래쪽에 놓인 다른 지반이 없습니다.</translation>
    </message>
    <message>
      <source>Check the DEM's heights and their unit, and where the sources lie.</source>
      <translation>DEM의 표고와 단위, 발생원의 위치를 확인하세요.</translation>
    </message>
    <message>
      <source>{0} is not a result, so say where debris starts with --sources.</source>
      <translation>{0}은(는) 실행 결과가 아니므로 --sources로 토사 발생원을 지정하세요.</translation>
    </message>
    <message>
      <source>Or give a run's folder.</source>
      <translation>또는 실행 결과 폴더를 지정하세요.</translation>
    </message>
    <message>
      <source>No source of {0} is left on the DEM.</source>
      <translation>{0}의 발생원 중 DEM 위에 남은 것이 없습니다.</translation>
    </message>
    <message>
      <source>Check their place and size.</source>
      <translation>위치와 크기를 확인하세요.</translation>
    </message>
    <message>
      <source>reach_deg is {0}; it must be {1} to {2} degrees.</source>
      <translation>reach_deg 값이 {0}입니다. {1}~{2}도여야 합니다.</translation>
    </message>
    <message>
      <source>Channelled flows have about 11, and open-slope slides 22.</source>
      <translation>계곡형 토석류는 약 11, 개방 사면 산사태는 약 22입니다.</translation>
    </message>
    <message>
      <source>min_source_m2 is {0}; it must be 0 or more.</source>
      <translation>min_source_m2 값이 {0}입니다. 0 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>{0} is the result to start from, so it is left alone.</source>
      <translation>{0}은(는) 입력으로 사용할 결과이므로 변경하지 않습니다.</translation>
    </message>
    <message>
      <source>crs is "{0}", which names no coordinate system.</source>
      <translation>crs 값 "{0}"에 해당하는 좌표계가 없습니다.</translation>
    </message>
    <message>
      <source>Use a form such as EPSG:5186.</source>
      <translation>EPSG:5186과 같은 형식을 사용하세요.</translation>
    </message>
    <message>
      <source>Debris starts from the ground that fails.</source>
      <translation>토사는 파괴되는 지반에서 발생합니다.</translation>
    </message>
    <message>
      <source>Debris starts from the ground that fails, and from {0}.</source>
      <translation>토사는 파괴되는 지반과 {0}에서 발생합니다.</translation>
    </message>
    <message>
      <source>Up to {0} cells have no result or lie outside the study area, and no debris starts from them.</source>
      <translation>최대 {0}개 셀은 결과가 없거나 대상 지역 밖에 있어 토사 발생원에서 제외됩니다.</translation>
    </message>
    <message>
      <source>Ground below them is not known to be out of reach.</source>
      <translation>그 아래의 지반이 도달범위 밖이라고 확인된 것은 아닙니다.</translation>
    </message>
    <message>
      <source>{0} has been changed.</source>
      <translation>{0}이(가) 변경되었습니다.</translation>
    </message>
    <message>
      <source>Screen the site again.</source>
      <translation>해당 지역을 다시 선별 평가하세요.</translation>
    </message>
    <message>
      <source>Sources of {0} that lie off the DEM, and are left out: {1}.</source>
      <translation>{0}에서 DEM 밖에 있어 제외된 발생원: {1}.</translation>
    </message>
    <message>
      <source>Debris starts from {0}.</source>
      <translation>토사는 {0}에서 발생합니다.</translation>
    </message>
    <message>
      <source>Sources in patches under {0} m² are left out: {1} m².</source>
      <translation>면적이 {0} m² 미만이어서 제외된 발생원: {1} m².</translation>
    </message>
    <message>
      <source>They can still slide.</source>
      <translation>이곳에서도 산사태는 일어날 수 있습니다.</translation>
    </message>
    <message>
      <source>Source cells where the DEM has no height are left out: {0}.</source>
      <translation>DEM에 표고가 없어 제외된 발생원 셀: {0}.</translation>
    </message>
    <message>
      <source>Debris can reach</source>
      <translation>토사 도달 가능</translation>
    </message>
    <message>
      <source>From: {0}</source>
      <translation>발생원: {0}</translation>
    </message>
    <message>
      <source>Highest priority of the sources that reach</source>
      <translation>도달하는 발생원의 최고 우선순위</translation>
    </message>
    <message>
      <source>What can reach</source>
      <translation>도달 가능한 유형</translation>
    </message>
    <message>
      <source>Earliest failure of the sources that reach</source>
      <translation>도달하는 발생원의 최초 파괴 시점</translation>
    </message>
    <message>
      <source>Runout, by the priority of its source</source>
      <translation>발생원 우선순위별 토사 도달범위</translation>
    </message>
    <message>
      <source>Earliest failure that can reach</source>
      <translation>도달 가능한 최초 파괴 시점</translation>
    </message>
    <message>
      <source>{0}, from which {1} was made, has been moved or run again.</source>
      <translation>{1}의 원본인 {0}이(가) 이동되었거나 다시 실행되었습니다.</translation>
    </message>
    <message>
      <source>Map the runout again, or give the run itself.</source>
      <translation>토사 도달범위를 다시 산정하거나 실행 결과 자체를 지정하세요.</translation>
    </message>
    <message>
      <source>On ground that may slide</source>
      <translation>산사태 발생 가능 지반 위</translation>
    </message>
    <message>
      <source>Within reach of a slide</source>
      <translation>산사태 도달범위 내</translation>
    </message>
    <message>
      <source>Within reach of a longer flow</source>
      <translation>장거리 흐름 도달범위 내</translation>
    </message>
    <message>
      <source>Its runout is not known.</source>
      <translation>토사 도달범위는 알 수 없습니다.</translation>
    </message>
    <message>
      <source>No debris from the mapped sources reaches it.</source>
      <translation>지도상의 발생원에서 나온 토사는 이곳에 도달하지 않습니다.</translation>
    </message>
    <message>
      <source>{0} hotspot {1}</source>
      <translation>{0} 중점 지점 {1}</translation>
    </message>
    <message>
      <source>, and in the way of</source>
      <translation>, 다음의 이동 경로상에 위치:</translation>
    </message>
    <message>
      <source>, on a line that dips {0}°</source>
      <translation>, 연결선의 하향 경사 {0}°</translation>
    </message>
    <message>
      <source>Ground that can reach it fails</source>
      <translation>이곳에 도달할 수 있는 지반의 파괴 시점:</translation>
    </message>
    <message>
      <source>after {0} h.</source>
      <translation>{0} h 후.</translation>
    </message>
    <message>
      <source>even before the rain.</source>
      <translation>강우 이전.</translation>
    </message>
    <message>
      <source>Moving the landslides {0} m to the {1} raises slope's AUC by {2}.</source>
      <translation>산사태를 {1} 방향으로 {0} m 옮기면 경사의 AUC가 {2}만큼 높아집니다.</translation>
    </message>
    <message>
      <source>The inventory and the DEM may be offset, so check their datums.</source>
      <translation>산사태 이력과 DEM의 위치가 어긋났을 수 있으므로 측지 기준계를 확인하세요.</translation>
    </message>
    <message>
      <source>Until they line up, these scores say little.</source>
      <translation>위치가 일치하기 전에는 이 점수의 의미가 작습니다.</translation>
    </message>
    <message>
      <source>tolerance_m is {0}; on this grid it must be 0 to {1} m.</source>
      <translation>tolerance_m 값이 {0}입니다. 이 격자에서는 0~{1} m여야 합니다.</translation>
    </message>
    <message>
      <source>Learned susceptibility</source>
      <translation>학습된 취약도</translation>
    </message>
    <message>
      <source>Critical rain</source>
      <translation>임계강우량</translation>
    </message>
    <message>
      <source>Mildest storm that fails it</source>
      <translation>파괴를 일으키는 최소 호우</translation>
    </message>
    <message>
      <source>{0} is no file, and no map to rank by. {1} has {2}.</source>
      <translation>{0}은(는) 파일도, 순위 기준이 될 지도도 아닙니다. {1}에 있는 항목: {2}.</translation>
    </message>
    <message>
      <source>{0} is compared with slope, so it needs a DEM.</source>
      <translation>{0}은(는) 경사와 비교하므로 DEM이 필요합니다.</translation>
    </message>
    <message>
      <source>Give one with --dem.</source>
      <translation>--dem으로 지정하세요.</translation>
    </message>
    <message>
      <source>FS below 1</source>
      <translation>안전율 1 미만</translation>
    </message>
    <message>
      <source>In the worst tenth</source>
      <translation>위험도 상위 10 % 이내</translation>
    </message>
    <message>
      <source>No landslide of {0} lies on a cell with a result, within the mapped area.</source>
      <translation>{0}의 산사태 중 조사 지역 내 결과가 있는 셀에 놓인 것이 없습니다.</translation>
    </message>
    <message>
      <source>Give a mapped area that holds some.</source>
      <translation>이를 포함하는 조사 지역을 지정하세요.</translation>
    </message>
    <message>
      <source>The landslides lie in fewer than {0} blocks, too few to tell whether the map beats slope.</source>
      <translation>산사태가 있는 블록이 {0}개 미만이어서 지도가 경사보다 나은지 판단할 수 없습니다.</translation>
    </message>
    <message>
      <source>{0} of AUC, with a 95 % interval from {1} to {2}</source>
      <translation>AUC 차이 {0}, 95 % 신뢰구간 {1}~{2}</translation>
    </message>
    <message>
      <source>The map beats slope alone: {0}.</source>
      <translation>지도가 경사 단독보다 낫습니다: {0}.</translation>
    </message>
    <message>
      <source>The map {0} slope alone: {1}.</source>
      <translation>지도는 경사 단독보다 {0}: {1}.</translation>
    </message>
    <message>
      <source>is worse than</source>
      <translation>못합니다</translation>
    </message>
    <message>
      <source>does not clearly beat</source>
      <translation>뚜렷이 낫지는 않습니다</translation>
    </message>
    <message>
      <source>{0}: AUC {1}; slope alone scores {2}.</source>
      <translation>{0}: AUC {1}, 경사 단독은 {2}입니다.</translation>
    </message>
    <message>
      <source>The worst tenth of the ground holds {0} of the landslides; the steepest, {1}.</source>
      <translation>위험도 상위 10 % 지반에 산사태의 {0}, 경사 상위 10 % 지반에 {1}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>FS is below 1 at {0} of {1} landslide places ({2}), and at {3} of {4} stable ones ({5}).</source>
      <translation>산사태 지점 {1}곳 중 {0}곳({2}), 안정 지점 {4}곳 중 {3}곳({5})에서 안전율이 1 미만입니다.</translation>
    </message>
    <message>
      <source>Left out for lack of a result: {0} landslide and {1} stable places.</source>
      <translation>결과가 없어 제외됨: 산사태 지점 {0}곳, 안정 지점 {1}곳.</translation>
    </message>
    <message>
      <source>Landslide places outside the study area, which do not count: {0}.</source>
      <translation>대상 지역 밖에 있어 집계에서 제외된 산사태 지점: {0}.</translation>
    </message>
    <message>
      <source>The model does no better than slope alone on this inventory.</source>
      <translation>이 산사태 이력에서는 모델이 경사 단독보다 낫지 않습니다.</translation>
    </message>
    <message>
      <source>That is worse than chance.</source>
      <translation>이는 무작위 예측보다 못합니다.</translation>
    </message>
    <message>
      <source>If low values of this map are the dangerous ones, add --lower-is-worse.</source>
      <translation>이 지도에서 값이 낮을수록 위험하다면 --lower-is-worse를 추가하세요.</translation>
    </message>
    <message>
      <source>The map was learned from these landslides, so this flatters it.</source>
      <translation>이 지도는 이 산사태들로 학습했으므로 점수가 실제보다 좋게 나옵니다.</translation>
    </message>
    <message>
      <source>Quote the held-out AUC of learn.</source>
      <translation>learn의 검증용 AUC를 인용하세요.</translation>
    </message>
    <message>
      <source>Landslides that lie off the DEM, and are left out: {0}.</source>
      <translation>DEM 밖에 있어 제외된 산사태: {0}.</translation>
    </message>
    <message>
      <source>With only {0} landslide places, the score says little.</source>
      <translation>산사태 지점이 {0}곳뿐이어서 점수에 큰 의미가 없습니다.</translation>
    </message>
    <message>
      <source>{0}: AUC {1}</source>
      <translation>{0}: AUC {1}</translation>
    </message>
    <message>
      <source>Slope alone: AUC {0}</source>
      <translation>경사만 사용: AUC {0}</translation>
    </message>
    <message>
      <source>ROC curve</source>
      <translation>ROC 곡선</translation>
    </message>
    <message>
      <source>Share of stable places flagged</source>
      <translation>위험으로 판정된 안정 지점 비율</translation>
    </message>
    <message>
      <source>Share of landslides flagged</source>
      <translation>위험으로 판정된 산사태 비율</translation>
    </message>
    <message>
      <source>Success rate</source>
      <translation>성공률</translation>
    </message>
    <message>
      <source>Share of the area, worst first</source>
      <translation>면적 비율(위험한 순)</translation>
    </message>
    <message>
      <source>lower right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source># RainSlope filled this scenario in.</source>
      <translation># RainSlope가 이 시나리오를 채웠습니다.</translation>
    </message>
    <message>
      <source>Every value that is marked "assumed" is typical, and not of this site.</source>
      <translation>"assumed"(가정)로 표시된 값은 모두 대표값이며, 이 현장의 값이 아닙니다.</translation>
    </message>
    <message>
      <source># Replace those that you know, and screen it again.</source>
      <translation># 알고 있는 값은 바꾼 뒤 다시 선별 평가하세요.</translation>
    </message>
    <message>
      <source>The screening</source>
      <translation>선별 평가</translation>
    </message>
    <message>
      <source>A screening needs rain.</source>
      <translation>선별 평가에는 강우가 필요합니다.</translation>
    </message>
    <message>
      <source>Give a file with --rain, or a storm with --depth-mm and --duration-h.</source>
      <translation>--rain으로 파일을 지정하거나 --depth-mm와 --duration-h로 호우를 지정하세요.</translation>
    </message>
    <message>
      <source>The soil is "{0}".</source>
      <translation>흙이 "{0}"(으)로 지정되어 있습니다.</translation>
    </message>
    <message>
      <source>Name a texture such as sandy_loam, a USCS class such as SM, or the family granite, sandy or cohesive.{0} A map of soils goes in a scenario, as [soil] zones.</source>
      <translation>sandy_loam 같은 토성, SM 같은 USCS 분류, 또는 흙 계열 granite, sandy, cohesive 중 하나를 지정하세요.{0} 토양도는 시나리오의 [soil] zones에 지정합니다.</translation>
    </message>
    <message>
      <source>The cover is "{0}"; it must be a file, or one of {1}.</source>
      <translation>토지피복이 "{0}"입니다. 파일이거나 {1} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>{0} has the classes {1}, which are of no legend that RainSlope knows.</source>
      <translation>{0}의 분류 {1}은(는) RainSlope가 아는 어느 범례에도 속하지 않습니다.</translation>
    </message>
    <message>
      <source>Give [soil] cover_table, or name a cover_legend: {0}.</source>
      <translation>[soil] cover_table을 지정하거나 cover_legend를 지정하세요: {0}.</translation>
    </message>
    <message>
      <source>Leave these: a value above counts as assumed for as long as it is the same as here.</source>
      <translation>아래 값은 그대로 두세요. 위의 값이 여기와 같으면 가정값으로 간주합니다.</translation>
    </message>
    <message>
      <source>Tracing the hotspots</source>
      <translation>중점 지점 추출 중</translation>
    </message>
    <message>
      <source>open slope</source>
      <translation>평활 사면</translation>
    </message>
    <message>
      <source>, that gathers water from far upslope</source>
      <translation>, 먼 상부 사면의 물이 모이는 곳</translation>
    </message>
    <message>
      <source>A {0} of {1}° with {2} m of soil{3}</source>
      <translation>경사 {1}°, 토심 {2} m의 {0}{3}</translation>
    </message>
    <message>
      <source>An open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FS falls to {0}, so ground a little weaker than typical fails.</source>
      <translation>안전율이 {0}까지 떨어지므로 대표값보다 조금만 약한 지반도 파괴됩니다.</translation>
    </message>
    <message>
      <source>Typical ground could not stand on part of it even before the rain.</source>
      <translation>대표값의 지반이라면 일부는 강우 전에도 안정을 유지할 수 없습니다.</translation>
    </message>
    <message>
      <source>Typical ground fails after {0} h.</source>
      <translation>대표값의 지반은 {0} h 후에 파괴됩니다.</translation>
    </message>
    <message>
      <source>Hotspots need geopandas: install python3-geopandas, or run: pip install geopandas</source>
      <translation>중점 지점에는 geopandas가 필요합니다. python3-geopandas를 설치하거나 다음을 실행하세요: pip install geopandas</translation>
    </message>
    <message>
      <source>The maps of FS have routed water, but the probability and the priority cannot.</source>
      <translation>안전율 지도에는 셀 간 흐름이 반영되지만, 확률과 우선순위에는 반영되지 않습니다.</translation>
    </message>
    <message>
      <source>Look at the least FS too: ground can fail there that has no rank.</source>
      <translation>최소 안전율도 확인하세요. 순위가 없는 곳에서도 파괴가 일어날 수 있습니다.</translation>
    </message>
    <message>
      <source>Reading the inputs</source>
      <translation>입력 자료 읽는 중</translation>
    </message>
    <message>
      <source>Soil depth</source>
      <translation>토심</translation>
    </message>
    <message>
      <source>{0} runs from {1} to {2}, and has no reading while the rain runs, from {3} to {4}.</source>
      <translation>{0}의 기간은 {1}부터 {2}까지이며, 강우 기간({3}부터 {4}까지)에는 측정값이 없습니다.</translation>
    </message>
    <message>
      <source>Readings before or after the rain's record, which are left out: {0}.</source>
      <translation>강우 기록의 기간 밖이어서 제외한 측정값: {0}.</translation>
    </message>
    <message>
      <source>{0} is left out, since it lies below the soil's {1} m.</source>
      <translation>{0}은(는) 토심 {1} m보다 깊어 제외합니다.</translation>
    </message>
    <message>
      <source>The measured water table falls below the soil's {0} m, and the model's cannot.</source>
      <translation>측정된 지하수위는 토심 {0} m 아래로 내려가지만, 모델의 수위는 그럴 수 없습니다.</translation>
    </message>
    <message>
      <source>Every sensor of {0} lies below the soil's {1} m.</source>
      <translation>{0}의 모든 센서가 토심 {1} m보다 깊습니다.</translation>
    </message>
    <message>
      <source>Check the unit of the depths.</source>
      <translation>깊이의 단위를 확인하세요.</translation>
    </message>
    <message>
      <source>Only one of {0} and the rain has dates, so they cannot be lined up.</source>
      <translation>{0}과(와) 강우 중 한쪽에만 날짜가 있어 시간을 맞출 수 없습니다.</translation>
    </message>
    <message>
      <source>The rain is cut by start or event, so the hours of {0} are in doubt.</source>
      <translation>강우가 start 또는 event로 잘려 있어 {0}의 시간이 불분명합니다.</translation>
    </message>
    <message>
      <source>Give both dates.</source>
      <translation>양쪽 모두에 날짜를 넣으세요.</translation>
    </message>
    <message>
      <source>Only one of {0} and the rain names a time zone.</source>
      <translation>{0}과(와) 강우 중 한쪽에만 시간대가 있습니다.</translation>
    </message>
    <message>
      <source>They are taken to share it.</source>
      <translation>같은 시간대로 간주합니다.</translation>
    </message>
    <message>
      <source>{0}: {1}NSE {2}, r {3}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Held out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water content, m³/m³</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The median NSE is {0}.</source>
      <translation>NSE 중앙값은 {0}입니다.</translation>
    </message>
    <message>
      <source>A perfect model has 1, and the readings' mean 0.</source>
      <translation>완벽한 모델은 1, 측정값의 평균은 0입니다.</translation>
    </message>
    <message>
      <source>{0}: no score.</source>
      <translation>{0}: 점수 없음.</translation>
    </message>
    <message>
      <source>{0}: NSE {1}, r {2}, RMSE {3} {4}, bias {5}, from {6} readings.</source>
      <translation>{0}: NSE {1}, r {2}, RMSE {3} {4}, 편향 {5}, 측정값 {6}개.</translation>
    </message>
    <message>
      <source>Lower by 0.5 or more</source>
      <translation>0.5 이상 낮음</translation>
    </message>
    <message>
      <source>Lower by 0.2 to 0.5</source>
      <translation>0.2~0.5 낮음</translation>
    </message>
    <message>
      <source>Lower by 0.02 to 0.2</source>
      <translation>0.02~0.2 낮음</translation>
    </message>
    <message>
      <source>The same</source>
      <translation>같음</translation>
    </message>
    <message>
      <source>Higher by 0.02 to 0.2</source>
      <translation>0.02~0.2 높음</translation>
    </message>
    <message>
      <source>Higher by 0.2 or more</source>
      <translation>0.2 이상 높음</translation>
    </message>
    <message>
      <source>Stands them all</source>
      <translation>모든 호우에 안정</translation>
    </message>
    <message>
      <source>Return period of failure</source>
      <translation>파괴 재현기간</translation>
    </message>
    <message>
      <source>Least FS: {0} less {1}</source>
      <translation>최소 FS: {0} − {1}</translation>
    </message>
    <message>
      <source>{0} ha fail</source>
      <translation>{0} ha 파괴</translation>
    </message>
    <message>
      <source>lower left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sharing would save too little.</source>
      <translation>공유해도 절감 효과가 너무 작습니다.</translation>
    </message>
    <message>
      <source>Even the finest lattice was not accurate enough.</source>
      <translation>가장 조밀한 격자로도 정확도가 부족했습니다.</translation>
    </message>
    <message>
      <source>return_periods_y needs idf or idf_formula under [rain] in {0}.</source>
      <translation>return_periods_y를 쓰려면 {0}의 [rain]에 idf 또는 idf_formula가 있어야 합니다.</translation>
    </message>
    <message>
      <source>Event {0}</source>
      <translation>강우사상 {0}</translation>
    </message>
    <message>
      <source>A comparison takes 2 to {0} storms, and has {1}.</source>
      <translation>비교에는 호우가 2~{0}개 필요하지만 현재 {1}개입니다.</translation>
    </message>
    <message>
      <source>Give rain files, return periods, events or scales.</source>
      <translation>강우 파일, 재현기간, 강우사상 또는 배율을 지정하세요.</translation>
    </message>
    <message>
      <source>Storm {0}</source>
      <translation>호우 {0}</translation>
    </message>
    <message>
      <source>A storm has only the keys of [rain], and {0} is not one.</source>
      <translation>호우에는 [rain]의 키만 쓸 수 있으며, {0}은(는) 이에 해당하지 않습니다.</translation>
    </message>
    <message>
      <source>{0} has no [rain] section.</source>
      <translation>{0}에 [rain] 섹션이 없습니다.</translation>
    </message>
    <message>
      <source>Stands the greatest rain ever measured</source>
      <translation>관측 사상 최대 강우에도 안정</translation>
    </message>
    <message>
      <source>Fails in enough rain</source>
      <translation>강우가 충분하면 파괴</translation>
    </message>
    <message>
      <source>Fails without rain (doubt the inputs)</source>
      <translation>강우 없이 파괴(입력 확인 필요)</translation>
    </message>
    <message>
      <source>share_percent is {0}; it must be above 0, and at most 100.</source>
      <translation>share_percent가 {0}입니다. 0보다 크고 100 이하여야 합니다.</translation>
    </message>
    <message>
      <source>{0} has the durations {1}.</source>
      <translation>{0}의 지속시간은 {1}입니다.</translation>
    </message>
    <message>
      <source>For others, give the scenario.</source>
      <translation>다른 지속시간을 쓰려면 시나리오를 지정하세요.</translation>
    </message>
    <message>
      <source>durations_h must hold 1 to {0} different durations.</source>
      <translation>durations_h에는 서로 다른 지속시간이 1~{0}개 있어야 합니다.</translation>
    </message>
    <message>
      <source>durations_h has {0}; each must be from a minute to {1} h.</source>
      <translation>durations_h에 {0}이(가) 있습니다. 각 값은 1분 이상 {1} h 이하여야 합니다.</translation>
    </message>
    <message>
      <source>{0} must hold polygons, and only those.</source>
      <translation>{0}에는 폴리곤만 들어 있어야 합니다.</translation>
    </message>
    <message>
      <source>Searching shared columns</source>
      <translation>공유 토주 탐색 중</translation>
    </message>
    <message>
      <source>Critical rain in {0}</source>
      <translation>{0} 동안의 임계강우량</translation>
    </message>
    <message>
      <source>Outcome in {0}</source>
      <translation>{0} 동안의 결과</translation>
    </message>
    <message>
      <source>Searching for the critical rain</source>
      <translation>임계강우량 탐색 중</translation>
    </message>
    <message>
      <source>Fails without rain</source>
      <translation>강우 없이 파괴</translation>
    </message>
    <message>
      <source>Up to {0} mm</source>
      <translation>{0} mm 이하</translation>
    </message>
    <message>
      <source>More than {0} mm</source>
      <translation>{0} mm 초과</translation>
    </message>
    <message>
      <source>No cell with a result lies in {0}, so it has no threshold.</source>
      <translation>{0}에는 결과가 있는 셀이 없어 한계강우가 없습니다.</translation>
    </message>
    <message>
      <source>In {0}, less than {1} % of the ground ever fails at some durations.</source>
      <translation>{0}에서는 일부 지속시간에서 파괴될 수 있는 지반이 {1} % 미만입니다.</translation>
    </message>
    <message>
      <source>In {0}, more than the chosen share fails without rain, and is left out of the threshold.</source>
      <translation>{0}에서는 선택한 비율보다 많은 지반이 강우 없이 파괴되며, 이 지반은 한계강우 산정에서 제외됩니다.</translation>
    </message>
    <message>
      <source>Doubt the inputs.</source>
      <translation>입력 자료를 확인하세요.</translation>
    </message>
    <message>
      <source>the area</source>
      <translation>대상 지역</translation>
    </message>
    <message>
      <source>The storm ({0} mm): its wettest spell of each length</source>
      <translation>호우({0} mm): 지속시간별 최대 강우 구간</translation>
    </message>
    <message>
      <source>Mean intensity I (mm/h)</source>
      <translation>평균 강우강도 I (mm/h)</translation>
    </message>
    <message>
      <source>(the lowest {0} of {1})</source>
      <translation>({1}개 중 가장 낮은 {0}개)</translation>
    </message>
    <message>
      <source>Rain at which {0} % of the ground fails{1}</source>
      <translation>지반의 {0} %가 파괴되는 강우{1}</translation>
    </message>
    <message>
      <source>No rain makes {0} % of the ground fail</source>
      <translation>어떤 강우에도 파괴 지반이 {0} %에 이르지 않음</translation>
    </message>
    <message>
      <source>{0} is the input, so it is left alone.</source>
      <translation>{0}은(는) 입력 자료이므로 그대로 둡니다.</translation>
    </message>
    <message>
      <source>Screened {0} cells in {1} s.</source>
      <translation>셀 {0}개를 {1} s 만에 선별 평가했습니다.</translation>
    </message>
    <message>
      <source>{0} ha  {1}</source>
      <translation>{0} ha  {1}</translation>
    </message>
    <message>
      <source>(probability {0} or more)</source>
      <translation>(확률 {0} 이상)</translation>
    </message>
    <message>
      <source>Hotspots: {0}, the worst first in hotspots.gpkg.</source>
      <translation>중점 지점: {0}곳, hotspots.gpkg에 위험한 순으로 저장되어 있습니다.</translation>
    </message>
    <message>
      <source>To refine it, edit {0} and screen that.</source>
      <translation>더 정밀하게 하려면 {0}을(를) 편집한 뒤 그 파일로 선별 평가하세요.</translation>
    </message>
    <message>
      <source>Give --duration-h with --depth-mm, --idf or --idf-formula; or a record with --file.</source>
      <translation>--duration-h를 --depth-mm, --idf 또는 --idf-formula와 함께 지정하거나, --file로 강우 기록을 지정하세요.</translation>
    </message>
    <message>
      <source>The storm</source>
      <translation>호우</translation>
    </message>
    <message>
      <source>The rain before it is left out.</source>
      <translation>선행강우는 제외됩니다.</translation>
    </message>
    <message>
      <source>To warm up with that, use run --event.</source>
      <translation>선행강우로 예비 계산을 하려면 run --event를 사용하세요.</translation>
    </message>
    <message>
      <source>Events: {0}.</source>
      <translation>강우사상: {0}.</translation>
    </message>
    <message>
      <source>{0}: {1} mm, and {2} ha fail in the storm.</source>
      <translation>{0}: {1} mm, 호우 중 {2} ha가 파괴됩니다.</translation>
    </message>
    <message>
      <source>{0} mm in {1} h</source>
      <translation>{1} h 동안 {0} mm</translation>
    </message>
    <message>
      <source>none in {0} h</source>
      <translation>{0} h에서는 없음</translation>
    </message>
    <message>
      <source>The law is I = {0} D^{1}.</source>
      <translation>관계식은 I = {0} D^{1}입니다.</translation>
    </message>
    <message>
      <source>The storm reaches {0} of it.</source>
      <translation>이 호우는 그 값의 {0}에 이릅니다.</translation>
    </message>
    <message>
      <source>The expected failing area is {0} ha.</source>
      <translation>파괴 면적의 기댓값은 {0} ha입니다.</translation>
    </message>
    <message>
      <source>With {0} samples, the standard error of a cell's probability is at most {1}.</source>
      <translation>표본이 {0}개일 때 셀별 확률의 표준오차는 최대 {1}입니다.</translation>
    </message>
    <message>
      <source>{0} {1}gives {2} of the variance of FS.</source>
      <translation>{0}은(는) {1}안전율 분산의 {2}을(를) 차지합니다.</translation>
    </message>
    <message>
      <source>matters most: it</source>
      <translation>영향이 가장 크며,</translation>
    </message>
    <message>
      <source>Give either --inventory, to fit to landslides, or --sensors, to fit the soil to sensors.</source>
      <translation>산사태로 보정하려면 --inventory를, 센서로 토질을 보정하려면 --sensors를 지정하세요.</translation>
    </message>
    <message>
      <source>--inventory needs --bounds, such as cohesion_kpa=1:12.</source>
      <translation>--inventory에는 cohesion_kpa=1:12와 같은 --bounds가 필요합니다.</translation>
    </message>
    <message>
      <source>{0} has no use for {1}.</source>
      <translation>{0}에는 {1}이(가) 쓰이지 않습니다.</translation>
    </message>
    <message>
      <source>Wrote {0}, {1}.gif and the print layout {2}.qpt.</source>
      <translation>{0}, {1}.gif 및 인쇄 조판 {2}.qpt를 저장했습니다.</translation>
    </message>
    <message>
      <source>--profile gives every depth, and --depths-m some.</source>
      <translation>--profile은 모든 깊이를, --depths-m은 일부 깊이를 출력합니다.</translation>
    </message>
    <message>
      <source>Keep one of them.</source>
      <translation>그중 하나만 남기세요.</translation>
    </message>
    <message>
      <source>--plot needs --depths-m or --sensors.</source>
      <translation>--plot에는 --depths-m 또는 --sensors가 필요합니다.</translation>
    </message>
    <message>
      <source>--into and --zone go together: they name the soil table and its row.</source>
      <translation>--into와 --zone은 함께 지정해야 합니다. 각각 토질 표와 그 행을 가리킵니다.</translation>
    </message>
    <message>
      <source>Zone {0} of {1} {2} this {3} curve.</source>
      <translation>{1}의 구역 {0}에 이 {3} 곡선을 {2}.</translation>
    </message>
    <message>
      <source>is a new row with</source>
      <translation>새 행으로 추가했습니다</translation>
    </message>
    <message>
      <source>now has</source>
      <translation>적용했습니다</translation>
    </message>
    <message>
      <source>Add these lines to a scenario, and set family = "{0}".</source>
      <translation>이 줄들을 시나리오에 추가하고 family = "{0}"(으)로 설정하세요.</translation>
    </message>
    <message>
      <source>{0} is {1}; it must be a number, or two with a semicolon between.</source>
      <translation>{0}이(가) {1}입니다. 숫자 하나이거나 세미콜론으로 구분한 숫자 두 개여야 합니다.</translation>
    </message>
    <message>
      <source>The engine is {0}; it must be auto, numba or numpy.</source>
      <translation>엔진이 {0}입니다. auto, numba 또는 numpy여야 합니다.</translation>
    </message>
    <message>
      <source>The numba engine cannot start ({0}).</source>
      <translation>numba 엔진을 시작할 수 없습니다({0}).</translation>
    </message>
    <message>
      <source>Install numba, or use the numpy engine.</source>
      <translation>numba를 설치하거나 numpy 엔진을 사용하세요.</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>하부 경계</translation>
    </message>
    <message>
      <source>What lies under the soil: bedrock, on which water perches; free drainage; or a water table that keeps its level.</source>
      <translation>흙 아래의 조건입니다. 물이 위에 고이는 기반암, 자유 배수, 또는 일정하게 유지되는 지하수위입니다.</translation>
    </message>
    <message>
      <source>Rain before</source>
      <translation>선행강우</translation>
    </message>
    <message>
      <source>The run starts from the steady state under this rain, unless a water table is given.</source>
      <translation>지하수위를 지정하지 않으면 이 강우에 대한 정상상태에서 실행을 시작합니다.</translation>
    </message>
    <message>
      <source>Water table</source>
      <translation>지하수위</translation>
    </message>
    <message>
      <source>Depth of the water table at the start. It may lie below the soil.</source>
      <translation>시작 시점의 지하수위 깊이입니다. 토층보다 아래에 있어도 됩니다.</translation>
    </message>
    <message>
      <source>Lateral drainage</source>
      <translation>측방 배수</translation>
    </message>
    <message>
      <source>Each cell sheds water downslope, so ridges drain and hollows stay wet.</source>
      <translation>각 셀의 물이 사면 아래로 흘러 능선은 배수되고 오목부는 젖은 상태로 남습니다.</translation>
    </message>
    <message>
      <source>Flow between cells</source>
      <translation>셀 간 흐름</translation>
    </message>
    <message>
      <source>What a cell sheds goes to the cells below it. Every cell is then solved itself.</source>
      <translation>셀에서 빠져나간 물이 아래쪽 셀로 흘러갑니다. 이때는 모든 셀을 각각 계산합니다.</translation>
    </message>
    <message>
      <source>Channels begin at</source>
      <translation>수로 시작 면적</translation>
    </message>
    <message>
      <source>With routing, water leaves where this much ground drains through one cell.</source>
      <translation>셀 간 흐름을 계산할 때, 한 셀의 집수 면적이 이만큼 되면 물이 수로로 빠져나갑니다.</translation>
    </message>
    <message>
      <source>Largest suction</source>
      <translation>최대 모관흡수력</translation>
    </message>
    <message>
      <source>Limits the suction above the starting water table.</source>
      <translation>초기 지하수위 위의 모관흡수력을 제한합니다.</translation>
    </message>
    <message>
      <source>Bedrock ks</source>
      <translation>기반암 ks</translation>
    </message>
    <message>
      <source>The most that bedrock lets through. At 0 it is sealed.</source>
      <translation>기반암이 통과시키는 최대량입니다. 0이면 불투수입니다.</translation>
    </message>
    <message>
      <source>Continue from</source>
      <translation>이어서 실행할 상태</translation>
    </message>
    <message>
      <source>The state.tif that an earlier run saved. Its soil water replaces the start above.</source>
      <translation>이전 실행에서 저장한 state.tif입니다. 이 파일의 토양 수분이 위의 초기 조건을 대체합니다.</translation>
    </message>
    <message>
      <source>A map every {0} h for {1} h makes {2} maps; the limit is {3}.</source>
      <translation>{1} h 동안 {0} h마다 지도를 만들면 {2}개가 됩니다. 한도는 {3}개입니다.</translation>
    </message>
    <message>
      <source>Raise [output] every_h, or cut the rain with start and end.</source>
      <translation>[output] every_h를 늘리거나 start와 end로 강우 기간을 줄이세요.</translation>
    </message>
    <message>
      <source>A profile every {0} h makes {1} of them; the limit is {2}.</source>
      <translation>{0}시간마다 분포를 출력하면 {1}개가 됩니다. 한도는 {2}개입니다.</translation>
    </message>
    <message>
      <source>The rain lasts {0} h; the limit is {1} h.</source>
      <translation>강우가 {0} h 동안 지속됩니다. 한도는 {1} h입니다.</translation>
    </message>
    <message>
      <source>Cut it with [rain] start and end.</source>
      <translation>[rain]의 start와 end로 기간을 줄이세요.</translation>
    </message>
    <message>
      <source>The scenario.</source>
      <translation>시나리오입니다.</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>이름 필드</translation>
    </message>
    <message>
      <source>The field that names each feature.</source>
      <translation>각 객체의 이름이 들어 있는 필드입니다.</translation>
    </message>
    <message>
      <source>Slower. By default similar cells share their columns.</source>
      <translation>더 느립니다. 기본적으로는 비슷한 셀끼리 토주를 공유합니다.</translation>
    </message>
    <message>
      <source>Engine</source>
      <translation>엔진</translation>
    </message>
    <message>
      <source>The kernel; both give the same numbers.</source>
      <translation>계산 커널입니다. 어느 쪽이든 결과는 같습니다.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>스레드</translation>
    </message>
    <message>
      <source>By default one per core, or fewer with NumPy.</source>
      <translation>기본값은 코어당 하나이며, NumPy에서는 더 적습니다.</translation>
    </message>
    <message>
      <source>The folder that a run wrote.</source>
      <translation>실행 결과가 저장된 폴더입니다.</translation>
    </message>
    <message>
      <source>Inventory</source>
      <translation>산사태 이력</translation>
    </message>
    <message>
      <source>Mapped landslides: points, polygons, a raster, or a table with x and y.</source>
      <translation>조사된 산사태입니다. 포인트, 폴리곤, 래스터 또는 x와 y가 있는 표를 쓸 수 있습니다.</translation>
    </message>
    <message>
      <source>Landslide field</source>
      <translation>산사태 필드</translation>
    </message>
    <message>
      <source>The field that is 1 for landslides and 0 for stable places. By default one called landslide, or the like. Give none if every feature is a landslide.</source>
      <translation>산사태는 1, 안정 지점은 0인 필드입니다. 기본값은 이름이 landslide이거나 이와 비슷한 필드입니다. 모든 객체가 산사태이면 none을 지정하세요.</translation>
    </message>
    <message>
      <source>Mapped area</source>
      <translation>조사 범위</translation>
    </message>
    <message>
      <source>Where landslides were looked for. By default everywhere.</source>
      <translation>산사태를 조사한 범위입니다. 기본값은 전체입니다.</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>허용 거리</translation>
    </message>
    <message>
      <source>Every place takes the worst value within this distance.</source>
      <translation>각 지점에 이 거리 안에서 가장 위험한 값을 적용합니다.</translation>
    </message>
    <message>
      <source>Block size</source>
      <translation>블록 크기</translation>
    </message>
    <message>
      <source>The side of the squares that are held out. By default, a part of the inventory's width.</source>
      <translation>검증용으로 떼어 두는 정사각형의 한 변 길이입니다. 기본값은 산사태 이력 범위 폭의 일부입니다.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>난수 시드</translation>
    </message>
    <message>
      <source>Another whole number gives other samples.</source>
      <translation>다른 정수를 지정하면 다른 표본이 추출됩니다.</translation>
    </message>
    <message>
      <source>DEM or scenario file</source>
      <translation>DEM 또는 시나리오 파일</translation>
    </message>
    <message>
      <source>A DEM, or a scenario that may leave out any of the ground.</source>
      <translation>DEM 또는 시나리오입니다. 시나리오의 지반 정보는 어느 것이든 생략할 수 있습니다.</translation>
    </message>
    <message>
      <source>DEM</source>
      <translation>DEM</translation>
    </message>
    <message>
      <source>For a raster of your own, or a result whose DEM has been moved.</source>
      <translation>사용자 래스터를 쓰거나 결과의 DEM을 옮긴 경우에 지정합니다.</translation>
    </message>
    <message>
      <source>Screen a site</source>
      <translation>현장 선별 평가</translation>
    </message>
    <message>
      <source>Rank the ground for a storm, from as little as a DEM and the rain.</source>
      <translation>DEM과 강우만 있어도 호우에 대한 지반의 위험 순위를 매깁니다.</translation>
    </message>
    <message>
      <source>What you do not give is typical, and is marked as assumed.</source>
      <translation>지정하지 않은 값은 대표값을 쓰며 가정으로 표시됩니다.</translation>
    </message>
    <message>
      <source>Rain file</source>
      <translation>강우 파일</translation>
    </message>
    <message>
      <source>A gauge's record, or a grid. Of a long record, the wettest storm is taken.</source>
      <translation>우량계 기록 또는 격자입니다. 장기 기록에서는 강우량이 가장 많은 호우를 사용합니다.</translation>
    </message>
    <message>
      <source>Soil</source>
      <translation>흙</translation>
    </message>
    <message>
      <source>A texture such as sandy_loam, a USCS class such as SM, or a family such as granite.</source>
      <translation>sandy_loam 같은 토성, SM 같은 USCS 분류 또는 granite 같은 흙 계열입니다.</translation>
    </message>
    <message>
      <source>A map with the codes of ESA WorldCover, CORINE or NLCD, or a word such as forest.</source>
      <translation>ESA WorldCover, CORINE 또는 NLCD 코드로 된 지도이거나 forest 같은 단어입니다.</translation>
    </message>
    <message>
      <source>Bulk density</source>
      <translation>용적밀도</translation>
    </message>
    <message>
      <source>A raster of dry bulk density.</source>
      <translation>건조 용적밀도 래스터입니다.</translation>
    </message>
    <message>
      <source>Make a storm</source>
      <translation>호우 만들기</translation>
    </message>
    <message>
      <source>Make a design storm, or take one out of a record, as plain rain CSV.</source>
      <translation>설계강우를 만들거나 기록에서 호우를 추출하여 단순한 강우 CSV로 저장합니다.</translation>
    </message>
    <message>
      <source>List a record's storms</source>
      <translation>기록의 호우 목록</translation>
    </message>
    <message>
      <source>List the storms in a gauge's record, the wettest first, with their depth, duration, peak and the rain before.</source>
      <translation>우량계 기록의 호우를 강우량이 많은 순으로 나열하고 강우량, 지속시간, 첨두값, 선행강우를 표시합니다.</translation>
    </message>
    <message>
      <source>Least depth</source>
      <translation>최소 강우량</translation>
    </message>
    <message>
      <source>Smaller storms are left out.</source>
      <translation>이보다 작은 호우는 제외됩니다.</translation>
    </message>
    <message>
      <source>Compare storms</source>
      <translation>호우 비교</translation>
    </message>
    <message>
      <source>Run several storms on one terrain, and map the mildest that fails each cell.</source>
      <translation>한 지형에 여러 호우를 실행하고, 각 셀을 파괴하는 가장 약한 호우를 지도로 나타냅니다.</translation>
    </message>
    <message>
      <source>Storms</source>
      <translation>호우</translation>
    </message>
    <message>
      <source>Rain files, or TOML files with a [rain] section.</source>
      <translation>강우 파일 또는 [rain] 섹션이 있는 TOML 파일입니다.</translation>
    </message>
    <message>
      <source>Return periods</source>
      <translation>재현기간</translation>
    </message>
    <message>
      <source>Of the scenario's IDF table or formula, such as 10, 30, 100.</source>
      <translation>시나리오의 IDF 표 또는 공식에 적용할 값입니다(예: 10, 30, 100).</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>강우사상</translation>
    </message>
    <message>
      <source>Of the scenario's record, such as 1, 2, 3 for the three wettest.</source>
      <translation>시나리오의 강우 기록에서 고릅니다. 예를 들어 1, 2, 3은 강우량이 가장 많은 세 사상입니다.</translation>
    </message>
    <message>
      <source>Scales</source>
      <translation>배율</translation>
    </message>
    <message>
      <source>Repeats every storm at each factor, such as 1, 1.2.</source>
      <translation>모든 호우를 각 배율로 반복합니다(예: 1, 1.2).</translation>
    </message>
    <message>
      <source>Map the critical rainfall</source>
      <translation>임계강우량 지도 작성</translation>
    </message>
    <message>
      <source>Map the uniform rain that brings each cell to failure, and derive warning thresholds from it.</source>
      <translation>각 셀을 파괴에 이르게 하는 균일 강우를 지도로 나타내고, 이로부터 경보용 한계강우를 구합니다.</translation>
    </message>
    <message>
      <source>The scenario; or an earlier result of this command, to keep its maps.</source>
      <translation>시나리오입니다. 이 명령의 이전 결과를 지정하면 그 지도를 그대로 사용합니다.</translation>
    </message>
    <message>
      <source>Durations</source>
      <translation>지속시간</translation>
    </message>
    <message>
      <source>How long the rain lasts. 24 dry hours follow.</source>
      <translation>강우가 지속되는 시간입니다. 이후 무강우 24시간이 이어집니다.</translation>
    </message>
    <message>
      <source>Share that fails</source>
      <translation>파괴 비율</translation>
    </message>
    <message>
      <source>The threshold is the rain at which so much of the ground fails.</source>
      <translation>한계강우는 지반이 이 비율만큼 파괴되는 강우입니다.</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>대상 지역</translation>
    </message>
    <message>
      <source>Polygons that each get a threshold. By default there is one for all.</source>
      <translation>한계강우를 각각 구할 폴리곤입니다. 기본적으로는 전체에 대해 하나를 구합니다.</translation>
    </message>
    <message>
      <source>Storm to draw</source>
      <translation>표시할 호우</translation>
    </message>
    <message>
      <source>A rain file to draw over the thresholds. By default, the scenario's rain.</source>
      <translation>한계강우 위에 겹쳐 그릴 강우 파일입니다. 기본값은 시나리오의 강우입니다.</translation>
    </message>
    <message>
      <source>Map the probability of failure</source>
      <translation>파괴확률 지도 작성</translation>
    </message>
    <message>
      <source>Map the probability of failure, from the spreads of the uncertain inputs.</source>
      <translation>불확실한 입력값의 변동폭으로부터 파괴확률 지도를 작성합니다.</translation>
    </message>
    <message>
      <source>The scenario, with a section [uncertainty].</source>
      <translation>[uncertainty] 섹션이 있는 시나리오입니다.</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>표본 수</translation>
    </message>
    <message>
      <source>A power of two. By default the scenario's, or 256.</source>
      <translation>2의 거듭제곱입니다. 기본값은 시나리오의 값 또는 256입니다.</translation>
    </message>
    <message>
      <source>Score against landslides</source>
      <translation>산사태 이력으로 평가</translation>
    </message>
    <message>
      <source>Score a map against mapped landslides, and say whether it beats slope alone.</source>
      <translation>조사된 산사태와 대조하여 지도를 평가하고, 경사만 쓴 경우보다 나은지 알려 줍니다.</translation>
    </message>
    <message>
      <source>A result's folder; or a raster of your own, with its DEM.</source>
      <translation>결과 폴더, 또는 사용자 래스터(DEM과 함께 지정)입니다.</translation>
    </message>
    <message>
      <source>Such as priority or fs_min, or the path of a raster of your own. By default, the result's best.</source>
      <translation>priority나 fs_min 등, 또는 사용자 래스터의 경로입니다. 기본값은 결과 중 가장 좋은 지도입니다.</translation>
    </message>
    <message>
      <source>Lower is worse</source>
      <translation>낮을수록 위험</translation>
    </message>
    <message>
      <source>For a raster of your own, such as one of FS.</source>
      <translation>안전율 래스터 같은 사용자 래스터에 사용합니다.</translation>
    </message>
    <message>
      <source>Learn from landslides</source>
      <translation>산사태 이력으로 학습</translation>
    </message>
    <message>
      <source>Fit a statistical map to mapped landslides, on top of the physical one, and score it on held-out ground.</source>
      <translation>물리 기반 지도를 바탕으로 통계 지도를 조사된 산사태에 적합하고, 검증용 지역에서 평가합니다.</translation>
    </message>
    <message>
      <source>More layers</source>
      <translation>추가 레이어</translation>
    </message>
    <message>
      <source>Rasters, or polygons of classes, such as geology or distance to roads.</source>
      <translation>지질이나 도로까지의 거리 같은 래스터 또는 분류 폴리곤입니다.</translation>
    </message>
    <message>
      <source>If the result's DEM has been moved.</source>
      <translation>결과의 DEM을 옮긴 경우에 지정합니다.</translation>
    </message>
    <message>
      <source>Fit the soil depth to auger holes</source>
      <translation>오거 시추공으로 토심 보정</translation>
    </message>
    <message>
      <source>Fit the rule for soil depth to measured depths, and write a new scenario.</source>
      <translation>토심 규칙을 실측 토심에 맞추고 새 시나리오를 저장합니다.</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>시추공</translation>
    </message>
    <message>
      <source>Points, or a table with x and y, with the depth of the soil.</source>
      <translation>토심이 들어 있는 포인트 또는 x와 y가 있는 표입니다.</translation>
    </message>
    <message>
      <source>Depth field</source>
      <translation>토심 필드</translation>
    </message>
    <message>
      <source>By default one called depth_m, depth_cm, or the like.</source>
      <translation>기본값은 이름이 depth_m, depth_cm이거나 이와 비슷한 필드입니다.</translation>
    </message>
    <message>
      <source>Calibrate to landslides</source>
      <translation>산사태 이력으로 보정</translation>
    </message>
    <message>
      <source>Fit parameters to mapped landslides, score them on held-out ground, and write a new scenario.</source>
      <translation>매개변수를 조사된 산사태에 맞추고, 검증용 지역에서 평가한 뒤 새 시나리오를 저장합니다.</translation>
    </message>
    <message>
      <source>Bounds</source>
      <translation>범위</translation>
    </message>
    <message>
      <source>The parameters and their ranges, such as cohesion_kpa=1:12, friction_deg=28:40. For one zone, write ZONE/cohesion_kpa=1:12, and for a depth rule soil_depth_m.hollow=1:3.</source>
      <translation>매개변수와 그 범위입니다(예: cohesion_kpa=1:12, friction_deg=28:40). 한 구역에만 적용하려면 ZONE/cohesion_kpa=1:12, 토심 규칙에는 soil_depth_m.hollow=1:3처럼 쓰세요.</translation>
    </message>
    <message>
      <source>Compare with sensors</source>
      <translation>센서와 비교</translation>
    </message>
    <message>
      <source>Solve one column, and score and plot it against measured water contents, pressures or a water table.</source>
      <translation>토주 하나를 계산하고, 측정된 함수비, 압력 또는 지하수위와 비교해 평가하고 그립니다.</translation>
    </message>
    <message>
      <source>Fit the soil to sensors</source>
      <translation>센서로 토질 보정</translation>
    </message>
    <message>
      <source>Fit the soil to sensors, score it on a period that was not fitted, and write a new scenario.</source>
      <translation>토질을 센서에 맞추고, 보정에 쓰지 않은 기간에서 평가한 뒤 새 시나리오를 저장합니다.</translation>
    </message>
    <message>
      <source>Map the runout</source>
      <translation>토사 도달범위 지도 작성</translation>
    </message>
    <message>
      <source>Follow debris from failing or high-priority ground, or from your own sources, to an angle of reach.</source>
      <translation>파괴되거나 우선순위가 높은 지반, 또는 사용자가 지정한 발생원에서 도달각까지 토사를 추적합니다.</translation>
    </message>
    <message>
      <source>Result folder or DEM</source>
      <translation>결과 폴더 또는 DEM</translation>
    </message>
    <message>
      <source>The folder that a run wrote; or with sources, a DEM.</source>
      <translation>실행 결과가 저장된 폴더입니다. 발생원을 지정하면 DEM도 됩니다.</translation>
    </message>
    <message>
      <source>Angle of reach</source>
      <translation>도달각</translation>
    </message>
    <message>
      <source>By default 11, for channelled flows. Open-slope slides have 22.</source>
      <translation>기본값은 계곡형 토석류에 해당하는 11입니다. 사면형 산사태는 22입니다.</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>발생원</translation>
    </message>
    <message>
      <source>Your own: points, polygons or a raster.</source>
      <translation>사용자의 포인트, 폴리곤 또는 래스터입니다.</translation>
    </message>
    <message>
      <source>Source field</source>
      <translation>발생원 필드</translation>
    </message>
    <message>
      <source>Is 1 on the sources that count.</source>
      <translation>사용할 발생원에서 값이 1인 필드입니다.</translation>
    </message>
    <message>
      <source>Smallest source</source>
      <translation>최소 발생원</translation>
    </message>
    <message>
      <source>Smaller patches, such as lone cells, are left out.</source>
      <translation>고립된 셀처럼 이보다 작은 조각은 제외됩니다.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>좌표계</translation>
    </message>
    <message>
      <source>Of a DEM that names none, such as EPSG:25833.</source>
      <translation>좌표계가 없는 DEM에 적용합니다(예: EPSG:25833).</translation>
    </message>
    <message>
      <source>Rank what is exposed</source>
      <translation>위험 노출 순위 산정</translation>
    </message>
    <message>
      <source>Rank roads, buildings or districts by the debris that can reach them, and name the hotspot responsible.</source>
      <translation>도달할 수 있는 토사에 따라 도로, 건물 또는 지구의 순위를 매기고, 원인이 되는 중점 지점을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Buildings or roads</source>
      <translation>건물 또는 도로</translation>
    </message>
    <message>
      <source>Points, lines or polygons.</source>
      <translation>포인트, 라인 또는 폴리곤입니다.</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>거리</translation>
    </message>
    <message>
      <source>How far around to look for failing ground.</source>
      <translation>주변에서 파괴 지반을 찾을 거리입니다.</translation>
    </message>
    <message>
      <source>Rank by</source>
      <translation>순위 기준</translation>
    </message>
    <message>
      <source>What can reach each feature, or only the failing ground near it.</source>
      <translation>각 객체에 도달할 수 있는 토사, 또는 인근의 파괴 지반만을 기준으로 합니다.</translation>
    </message>
    <message>
      <source>Write hazard, priority, hotspots and runout as polygons, a Cloud-Optimised GeoTIFF (.tif) or NetCDF (.nc).</source>
      <translation>위험 등급, 우선순위, 중점 지점, 토사 도달범위를 폴리곤, Cloud-Optimised GeoTIFF(.tif) 또는 NetCDF(.nc)로 저장합니다.</translation>
    </message>
    <message>
      <source>Smallest polygon</source>
      <translation>최소 폴리곤</translation>
    </message>
    <message>
      <source>Smaller patches join a neighbour, a worse one if they have one.</source>
      <translation>이보다 작은 조각은 인접 조각에 합쳐지며, 더 위험한 조각이 있으면 그쪽에 합쳐집니다.</translation>
    </message>
    <message>
      <source>Layer name</source>
      <translation>레이어 이름</translation>
    </message>
    <message>
      <source>Of the polygons, in a GeoPackage or KML.</source>
      <translation>GeoPackage 또는 KML에 저장할 폴리곤의 레이어 이름입니다.</translation>
    </message>
    <message>
      <source>One of priority, hotspots and runout; for a GeoTIFF also fs_min or fs.</source>
      <translation>priority, hotspots, runout 중 하나입니다. GeoTIFF에서는 fs_min 또는 fs도 가능합니다.</translation>
    </message>
    <message>
      <source>Write a self-contained HTML report, with an animated GIF and a QGIS print layout beside it.</source>
      <translation>단독으로 열리는 HTML 보고서를 작성하고, 애니메이션 GIF와 QGIS 인쇄 조판을 함께 저장합니다.</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>제목</translation>
    </message>
    <message>
      <source>Of the report.</source>
      <translation>보고서의 제목입니다.</translation>
    </message>
    <message>
      <source>The most exposed of these are listed.</source>
      <translation>이 가운데 가장 위험에 노출된 것을 나열합니다.</translation>
    </message>
    <message>
      <source>Import a TRIGRS project</source>
      <translation>TRIGRS 프로젝트 가져오기</translation>
    </message>
    <message>
      <source>Turn a project of USGS TRIGRS 2.0 or 2.1 into a scenario, and say what has no counterpart.</source>
      <translation>USGS TRIGRS 2.0 또는 2.1 프로젝트를 시나리오로 변환하고, 대응 항목이 없는 것을 알려 줍니다.</translation>
    </message>
    <message>
      <source>TRIGRS's input</source>
      <translation>TRIGRS 입력 파일</translation>
    </message>
    <message>
      <source>The project's tr_in.txt.</source>
      <translation>프로젝트의 tr_in.txt입니다.</translation>
    </message>
    <message>
      <source>Section: seepage and slips</source>
      <translation>단면: 침투와 활동면</translation>
    </message>
    <message>
      <source>Solve seepage in a vertical section, steady or through a storm, and find its weakest slip.</source>
      <translation>연직 단면의 침투를 정상상태 또는 호우 동안에 대해 해석하고, 안전율이 가장 낮은 활동면을 찾습니다.</translation>
    </message>
    <message>
      <source>Section or scenario file</source>
      <translation>단면 또는 시나리오 파일</translation>
    </message>
    <message>
      <source>A section's file; or with a line, a scenario.</source>
      <translation>단면 파일입니다. 단면선을 지정하면 시나리오도 됩니다.</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>단면선</translation>
    </message>
    <message>
      <source>Where to cut the scenario: a file with one line, or points as X,Y X,Y. One point gives the line down the slope through it.</source>
      <translation>시나리오를 자를 위치입니다. 선 하나가 든 파일이나 X,Y X,Y 형식의 점을 지정합니다. 점이 하나이면 그 점을 지나는 경사 방향의 선을 씁니다.</translation>
    </message>
    <message>
      <source>Storm and slips</source>
      <translation>호우와 활동면</translation>
    </message>
    <message>
      <source>Put the scenario's storm on the line, and find the weakest slip at each time. Otherwise the seepage is steady.</source>
      <translation>시나리오의 호우를 선에 적용하고 시각마다 안전율이 가장 낮은 활동면을 찾습니다. 선택하지 않으면 정상 침투를 해석합니다.</translation>
    </message>
    <message>
      <source>Steady rain</source>
      <translation>정상 강우</translation>
    </message>
    <message>
      <source>On the line. By default the scenario's rain before the storm.</source>
      <translation>단면선에 내리는 강우입니다. 기본값은 시나리오의 선행강우입니다.</translation>
    </message>
    <message>
      <source>Where might it slide?</source>
      <translation>어디가 무너질 수 있나요?</translation>
    </message>
    <message>
      <source>What is in my files?</source>
      <translation>내 파일에 무엇이 들어 있나요?</translation>
    </message>
    <message>
      <source>How much rain does it take?</source>
      <translation>비가 얼마나 오면 무너지나요?</translation>
    </message>
    <message>
      <source>What about another storm?</source>
      <translation>다른 호우에서는 어떤가요?</translation>
    </message>
    <message>
      <source>Is the map any good?</source>
      <translation>지도를 믿을 만한가요?</translation>
    </message>
    <message>
      <source>Hand it on</source>
      <translation>결과 전달</translation>
    </message>
    <message>
      <source>Depths</source>
      <translation>깊이</translation>
    </message>
    <message>
      <source>Gives dated series at these depths, such as 0.2, 1.</source>
      <translation>0.2, 1처럼 지정한 깊이의 시계열을 날짜와 함께 출력합니다.</translation>
    </message>
    <message>
      <source>Sensors</source>
      <translation>센서</translation>
    </message>
    <message>
      <source>A table of water contents, pressures or a water table through time, with headers such as VWC_20cm or suction_40cm_kPa.</source>
      <translation>함수비, 압력 또는 지하수위의 시계열 표입니다. 머리글은 VWC_20cm, suction_40cm_kPa처럼 씁니다.</translation>
    </message>
    <message>
      <source>For sensors whose dates, such as 01/02/2024, can be read both ways.</source>
      <translation>01/02/2024처럼 날짜를 두 가지로 읽을 수 있는 센서 표에 씁니다.</translation>
    </message>
    <message>
      <source>Point, as X,Y</source>
      <translation>지점 (X,Y)</translation>
    </message>
    <message>
      <source>Where the sensors are, as X,Y in the DEM's CRS. A scenario whose ground is all numbers needs none.</source>
      <translation>센서의 위치를 DEM 좌표계의 X,Y로 씁니다. 지반이 모두 숫자로 주어진 시나리오에는 필요 없습니다.</translation>
    </message>
    <message>
      <source>What to fit, with or without a range, such as soil, factor, horizon2/ks_m_s=1e-7:1e-4. The word soil stands for the curve and ks of every horizon.</source>
      <translation>보정할 항목이며 범위는 생략할 수 있습니다. 예: soil, factor, horizon2/ks_m_s=1e-7:1e-4. soil은 모든 토층의 곡선과 ks입니다.</translation>
    </message>
    <message>
      <source>Hold out from</source>
      <translation>검증 시작일</translation>
    </message>
    <message>
      <source>Readings from this date on are scored, and not fitted. By default the last third.</source>
      <translation>이 날짜부터의 측정값은 보정에 쓰지 않고 평가에만 씁니다. 기본값은 마지막 3분의 1입니다.</translation>
    </message>
    <message>
      <source>Laboratory sheet</source>
      <translation>실내시험 자료</translation>
    </message>
    <message>
      <source>Text or .xlsx.</source>
      <translation>텍스트 또는 .xlsx입니다.</translation>
    </message>
    <message>
      <source>Suction unit</source>
      <translation>모관흡수력 단위</translation>
    </message>
    <message>
      <source>kPa, cm, pF or another. By default, the header's.</source>
      <translation>kPa, cm, pF 등입니다. 기본값은 머리글의 단위입니다.</translation>
    </message>
    <message>
      <source>What the water column holds. By default, what its header says.</source>
      <translation>수분 열에 들어 있는 값의 종류입니다. 기본적으로 머리글을 따릅니다.</translation>
    </message>
    <message>
      <source>Estimate the retention curve from a void ratio, as JSON.</source>
      <translation>간극비로 함수특성곡선을 추정하여 JSON으로 출력합니다.</translation>
    </message>
    <message>
      <source>List the published soils, with their sources and what they do not give, as JSON.</source>
      <translation>문헌에 발표된 흙을 출처 및 미제공 항목과 함께 JSON으로 나열합니다.</translation>
    </message>
    <message>
      <source>Fit the retention models to a laboratory sheet, and rank them, as JSON.</source>
      <translation>실내시험 자료에 함수특성곡선 모델들을 적합하고 순위를 매겨 JSON으로 출력합니다.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>모델</translation>
    </message>
    <message>
      <source>vg, bc, fx or gardner. By default, the best.</source>
      <translation>vg, bc, fx 또는 gardner입니다. 기본값은 가장 잘 맞는 모델입니다.</translation>
    </message>
    <message>
      <source>Conductivity sheet</source>
      <translation>투수계수 자료</translation>
    </message>
    <message>
      <source>Conductivity against suction, to fit ks and the pore connectivity.</source>
      <translation>ks와 간극 연결성을 적합하는 데 쓸 모관흡수력별 투수계수입니다.</translation>
    </message>
    <message>
      <source>Conductivity unit</source>
      <translation>투수계수 단위</translation>
    </message>
    <message>
      <source>m/s, cm/s, cm/day or another. By default, the header's.</source>
      <translation>m/s, cm/s, cm/day 등입니다. 기본값은 머리글의 단위입니다.</translation>
    </message>
    <message>
      <source>Soil table to change</source>
      <translation>변경할 토질 표</translation>
    </message>
    <message>
      <source>A CSV soil table to put the result in.</source>
      <translation>결과를 넣을 CSV 토질 표입니다.</translation>
    </message>
    <message>
      <source>The zone of that table.</source>
      <translation>해당 표의 구역입니다.</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>토층</translation>
    </message>
    <message>
      <source>Which of the zone's rows, if it has several.</source>
      <translation>구역에 행이 여러 개일 때 사용할 행입니다.</translation>
    </message>
    <message>
      <source>Derive a family's relations from your own samples, as lines for a scenario.</source>
      <translation>사용자의 시료로 흙 계열의 관계식을 구하여 시나리오에 넣을 줄로 출력합니다.</translation>
    </message>
    <message>
      <source>Family name</source>
      <translation>흙 계열 이름</translation>
    </message>
    <message>
      <source>What scenarios will call it.</source>
      <translation>시나리오에서 사용할 이름입니다.</translation>
    </message>
    <message>
      <source>Reduce permeameter readings to conductivity against suction, as CSV.</source>
      <translation>투수시험기 측정값을 모관흡수력별 투수계수로 정리하여 CSV로 출력합니다.</translation>
    </message>
    <message>
      <source>Sample area</source>
      <translation>시료 단면적</translation>
    </message>
    <message>
      <source>The sample's cross-section.</source>
      <translation>시료의 단면적입니다.</translation>
    </message>
    <message>
      <source>Sample length</source>
      <translation>시료 길이</translation>
    </message>
    <message>
      <source>The distance between the filters.</source>
      <translation>필터 사이의 거리입니다.</translation>
    </message>
    <message>
      <source>Filter thickness</source>
      <translation>필터 두께</translation>
    </message>
    <message>
      <source>One value, or the inlet's and the outlet's with a semicolon between.</source>
      <translation>값 하나, 또는 세미콜론으로 구분한 유입부와 유출부의 값입니다.</translation>
    </message>
    <message>
      <source>Filter conductivity</source>
      <translation>필터 투수계수</translation>
    </message>
    <message>
      <source>One value or two.</source>
      <translation>값 하나 또는 두 개입니다.</translation>
    </message>
    <message>
      <source>Filter air entry</source>
      <translation>필터 공기함입치</translation>
    </message>
    <message>
      <source>Suggest a permeameter filter for a range of suction, as JSON.</source>
      <translation>모관흡수력 범위에 맞는 투수시험기 필터를 JSON으로 제안합니다.</translation>
    </message>
    <message>
      <source>The top of the range to be measured.</source>
      <translation>측정할 범위의 상한입니다.</translation>
    </message>
    <message>
      <source>Did you mean {0}?</source>
      <translation>혹시 {0}인가요?</translation>
    </message>
    <message>
      <source>and {0} more</source>
      <translation>외 {0}개</translation>
    </message>
    <message>
      <source>{0} has no single file {1}.</source>
      <translation>{0}에서 파일 {1}을(를) 하나로 특정할 수 없습니다.</translation>
    </message>
    <message>
      <source>It holds {0}.</source>
      <translation>들어 있는 항목은 {0}입니다.</translation>
    </message>
    <message>
      <source>{0} unpacks to more than the limit of {1} MB.</source>
      <translation>{0}의 압축을 풀면 한도인 {1} MB를 넘습니다.</translation>
    </message>
    <message>
      <source>{0} cannot be unpacked ({1}).</source>
      <translation>{0}의 압축을 풀 수 없습니다({1}).</translation>
    </message>
    <message>
      <source>Fetch it again, or unpack it first.</source>
      <translation>다시 받거나 먼저 압축을 푸세요.</translation>
    </message>
    <message>
      <source>Reading rasters needs rasterio or GDAL's Python bindings.</source>
      <translation>래스터를 읽으려면 rasterio 또는 GDAL의 Python 바인딩이 필요합니다.</translation>
    </message>
    <message>
      <source>Run: pip install rasterio</source>
      <translation>다음을 실행하세요: pip install rasterio</translation>
    </message>
    <message>
      <source>GDAL cannot read it</source>
      <translation>GDAL에서 읽을 수 없음</translation>
    </message>
    <message>
      <source>a path in it would have {0} characters, which is too long for this system</source>
      <translation>그 안의 경로가 {0}자가 되어 이 시스템에서는 너무 깁니다</translation>
    </message>
    <message>
      <source>{0} has no field {1}.</source>
      <translation>{0}에 {1} 필드가 없습니다.</translation>
    </message>
    <message>
      <source>Its fields are: {0}.</source>
      <translation>필드 목록: {0}.</translation>
    </message>
    <message>
      <source>{0} is empty: it has no features with a shape.</source>
      <translation>{0}이(가) 비어 있습니다. 도형이 있는 객체가 없습니다.</translation>
    </message>
    <message>
      <source>its first feature is at {0}, {1}</source>
      <translation>첫 객체의 위치는 {0}, {1}입니다</translation>
    </message>
    <message>
      <source>it lies far away</source>
      <translation>멀리 떨어져 있습니다</translation>
    </message>
    <message>
      <source>{0} misses the DEM: {1}, and the DEM spans {2}.</source>
      <translation>{0}이(가) DEM과 겹치지 않습니다: {1}. DEM의 범위는 {2}입니다.</translation>
    </message>
    <message>
      <source>{0} names no CRS, and lies on the DEM only as longitude and latitude.</source>
      <translation>{0}에 좌표계가 없으며, 경위도로 볼 때만 DEM 위에 놓입니다.</translation>
    </message>
    <message>
      <source>WGS 84 is assumed.</source>
      <translation>WGS 84로 가정합니다.</translation>
    </message>
    <message>
      <source>{0} came without its .dbf, so it has shapes but no fields.</source>
      <translation>{0}에 .dbf 파일이 없어 도형만 있고 필드는 없습니다.</translation>
    </message>
    <message>
      <source>{0} names no CRS that fits its numbers, so the DEM's is assumed.</source>
      <translation>{0}에 좌표값과 맞는 좌표계가 없어 DEM의 좌표계로 가정합니다.</translation>
    </message>
    <message>
      <source>{0} has longitudes and latitudes, but the DEM has no CRS.</source>
      <translation>{0}은(는) 경위도로 되어 있지만 DEM에 좌표계가 없습니다.</translation>
    </message>
    <message>
      <source>{0} has a latitude beyond 90°, or a longitude beyond 360°.</source>
      <translation>{0}에 90°를 넘는 위도 또는 360°를 넘는 경도가 있습니다.</translation>
    </message>
    <message>
      <source>Are the columns swapped, or are they x and y?</source>
      <translation>열이 서로 바뀌었거나 x, y 좌표가 아닌지 확인하세요.</translation>
    </message>
    <message>
      <source>{0}: the coordinates are not numbers: "{1}".</source>
      <translation>{0}: 좌표가 숫자가 아닙니다: "{1}".</translation>
    </message>
    <message>
      <source>Correct them, or remove the row.</source>
      <translation>좌표를 수정하거나 해당 행을 삭제하세요.</translation>
    </message>
    <message>
      <source>{0}: the shape is not valid WKT ({1}).</source>
      <translation>{0}: 도형이 올바른 WKT가 아닙니다({1}).</translation>
    </message>
    <message>
      <source>Reading {0}</source>
      <translation>읽는 중: {0}</translation>
    </message>
    <message>
      <source>{0}: the coordinates are missing.</source>
      <translation>{0}: 좌표가 없습니다.</translation>
    </message>
    <message>
      <source>{0} cannot be brought into the DEM's CRS.</source>
      <translation>{0}을(를) DEM의 좌표계로 변환할 수 없습니다.</translation>
    </message>
    <message>
      <source>Check its coordinates.</source>
      <translation>좌표를 확인하세요.</translation>
    </message>
    <message>
      <source>{0} needs the columns x and y, or lon and lat.</source>
      <translation>{0}에는 x와 y, 또는 lon과 lat 열이 필요합니다.</translation>
    </message>
    <message>
      <source>Its first row is: {0}.</source>
      <translation>첫 행: {0}.</translation>
    </message>
    <message>
      <source>{0}, line {1}</source>
      <translation>{0}, 줄 {1}</translation>
    </message>
    <message>
      <source>{0} ends at line {1}, before {2}.</source>
      <translation>{0}이(가) {2}이(가) 나오기 전에 {1}번째 줄에서 끝납니다.</translation>
    </message>
    <message>
      <source>Is it the whole of tr_in.txt?</source>
      <translation>tr_in.txt의 전체 내용이 맞는지 확인하세요.</translation>
    </message>
    <message>
      <source>{0}: "{1}" stands where {2} should be.</source>
      <translation>{0}: {2}이(가) 있어야 할 자리에 "{1}"이(가) 있습니다.</translation>
    </message>
    <message>
      <source>It takes {0} numbers, and has {1}.</source>
      <translation>숫자가 {0}개 필요하지만 {1}개 있습니다.</translation>
    </message>
    <message>
      <source>Look for a missing value or line.</source>
      <translation>빠진 값이나 줄이 있는지 확인하세요.</translation>
    </message>
    <message>
      <source>Look for a missing or extra line above it.</source>
      <translation>그 위에 빠지거나 더 들어간 줄이 있는지 확인하세요.</translation>
    </message>
    <message>
      <source>{0}: "{1}" stands where T or F should be, for {2}. {3}</source>
      <translation>{0}: {2}에 대한 T 또는 F가 있어야 할 자리에 "{1}"이(가) 있습니다. {3}</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}; it must be a whole number, {3} or more.</source>
      <translation>{0}: {1}이(가) {2}입니다. {3} 이상의 정수여야 합니다.</translation>
    </message>
    <message>
      <source>{0} has cells of {1} by {2}.</source>
      <translation>{0}의 셀 크기는 {1} × {2}입니다.</translation>
    </message>
    <message>
      <source>Correct its header.</source>
      <translation>머리글을 수정하세요.</translation>
    </message>
    <message>
      <source>{0} has {1} values, but its header says {2} x {3}.</source>
      <translation>{0}에 값이 {1}개 있지만 머리글에는 {2} x {3}(으)로 되어 있습니다.</translation>
    </message>
    <message>
      <source>Is it cut short, or does it have decimal commas?</source>
      <translation>파일이 잘렸거나 소수점으로 쉼표를 썼는지 확인하세요.</translation>
    </message>
    <message>
      <source>The header of {0} has no number for {1}.</source>
      <translation>{0}의 머리글에 {1} 값이 없습니다.</translation>
    </message>
    <message>
      <source>Add it.</source>
      <translation>추가하세요.</translation>
    </message>
    <message>
      <source>{0}, line {1}: value {2} is not a number.</source>
      <translation>{0}, 줄 {1}: 값 {2}이(가) 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>Correct it, or write the grid's NODATA_value there.</source>
      <translation>값을 수정하거나 그 자리에 격자의 NODATA_value를 쓰세요.</translation>
    </message>
    <message>
      <source>Write plain numbers in it.</source>
      <translation>일반 숫자만 쓰세요.</translation>
    </message>
    <message>
      <source>the project's name</source>
      <translation>프로젝트 이름</translation>
    </message>
    <message>
      <source>{0} lists more zones than the {1} that it says it has.</source>
      <translation>{0}에 명시된 {1}개보다 많은 구역이 나열되어 있습니다.</translation>
    </message>
    <message>
      <source>Correct that.</source>
      <translation>이를 수정하세요.</translation>
    </message>
    <message>
      <source>{0} ends before its output times and options.</source>
      <translation>{0}이(가) 출력 시각과 옵션이 나오기 전에 끝납니다.</translation>
    </message>
    <message>
      <source>Maps are saved at its end.</source>
      <translation>지도는 종료 시점에 저장됩니다.</translation>
    </message>
    <message>
      <source>{0} is not the input of TRIGRS 2.0 or 2.1.</source>
      <translation>{0}은(는) TRIGRS 2.0 또는 2.1의 입력 파일이 아닙니다.</translation>
    </message>
    <message>
      <source>Its line 4 is "{0}", where those have tx, nmax, mmax and zones, or imax, row, col, nwf, tx and nmax.</source>
      <translation>4번째 줄이 "{0}"입니다. 이 줄에는 tx, nmax, mmax, zones 또는 imax, row, col, nwf, tx, nmax가 있어야 합니다.</translation>
    </message>
    <message>
      <source>Choose the project's tr_in.txt.</source>
      <translation>프로젝트의 tr_in.txt를 선택하세요.</translation>
    </message>
    <message>
      <source>the sizes</source>
      <translation>크기 값</translation>
    </message>
    <message>
      <source>nzs, mmax, nper, zmin, uww, t and zones</source>
      <translation>nzs, mmax, nper, zmin, uww, t 및 zones</translation>
    </message>
    <message>
      <source>nzs, zmin, uww, nper and t</source>
      <translation>nzs, zmin, uww, nper 및 t</translation>
    </message>
    <message>
      <source>the number of zones</source>
      <translation>구역 수</translation>
    </message>
    <message>
      <source>{0}: t is {1}, so no time passes.</source>
      <translation>{0}: t가 {1}이므로 시간이 경과하지 않습니다.</translation>
    </message>
    <message>
      <source>Give the time at which to stop.</source>
      <translation>종료 시각을 지정하세요.</translation>
    </message>
    <message>
      <source>zmax, depth, rizero and the least slope</source>
      <translation>zmax, depth, rizero 및 최소 경사</translation>
    </message>
    <message>
      <source>the zones</source>
      <translation>구역</translation>
    </message>
    <message>
      <source>{0}: "{1}" stands where a line such as "zone, {2}" should be.</source>
      <translation>{0}: "zone, {2}" 같은 줄이 있어야 할 자리에 "{1}"이(가) 있습니다.</translation>
    </message>
    <message>
      <source>The file says that it has {0} zones, and each of those numbers must come once.</source>
      <translation>파일에 구역이 {0}개라고 되어 있으며, 각 번호가 한 번씩 나와야 합니다.</translation>
    </message>
    <message>
      <source>the soil of zone {0}</source>
      <translation>구역 {0}의 흙</translation>
    </message>
    <message>
      <source>{0}: zone {1} has {2} numbers, and TRIGRS takes 8.</source>
      <translation>{0}: 구역 {1}에 숫자가 {2}개 있지만 TRIGRS에는 8개가 필요합니다.</translation>
    </message>
    <message>
      <source>Write decimals with a point, and remove any other values.</source>
      <translation>소수점은 마침표로 쓰고 그 밖의 값은 삭제하세요.</translation>
    </message>
    <message>
      <source>{0} (zone {1})</source>
      <translation>{0} (구역 {1})</translation>
    </message>
    <message>
      <source>{0} has the value {1}.</source>
      <translation>{0}의 값이 {1}입니다.</translation>
    </message>
    <message>
      <source>Only Alpha may be negative.</source>
      <translation>Alpha만 음수일 수 있습니다.</translation>
    </message>
    <message>
      <source>the rain (cri)</source>
      <translation>강우(cri)</translation>
    </message>
    <message>
      <source>{0} has {1} rain rates, but nper is {2}.</source>
      <translation>{0}에 강우강도가 {1}개 있지만 nper는 {2}입니다.</translation>
    </message>
    <message>
      <source>As in TRIGRS, the rest are not used.</source>
      <translation>TRIGRS와 마찬가지로 나머지는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>the times of the rain (capt)</source>
      <translation>강우 시각(capt)</translation>
    </message>
    <message>
      <source>{0}: the time {1} comes after {2}. capt must rise from 0 or later.</source>
      <translation>{0}: 시각 {1}이(가) {2} 뒤에 나옵니다. capt는 0 이상에서 시작하여 증가해야 합니다.</translation>
    </message>
    <message>
      <source>the rain grids</source>
      <translation>강우 격자</translation>
    </message>
    <message>
      <source>the files for runoff</source>
      <translation>유출 계산용 파일</translation>
    </message>
    <message>
      <source>the output folder</source>
      <translation>출력 폴더</translation>
    </message>
    <message>
      <source>the output's suffix</source>
      <translation>출력 접미사</translation>
    </message>
    <message>
      <source>The list of rain grids above must have a line for each of the {0} periods.</source>
      <translation>위의 강우 격자 목록에는 {0}개 기간마다 한 줄씩 있어야 합니다.</translation>
    </message>
    <message>
      <source>a grid to save</source>
      <translation>저장할 격자</translation>
    </message>
    <message>
      <source>the flag of the listing</source>
      <translation>목록 출력 플래그</translation>
    </message>
    <message>
      <source>the number of output times</source>
      <translation>출력 시각 수</translation>
    </message>
    <message>
      <source>the output times</source>
      <translation>출력 시각</translation>
    </message>
    <message>
      <source>skipping time steps</source>
      <translation>시간 단계 건너뛰기</translation>
    </message>
    <message>
      <source>the fillable porosity</source>
      <translation>충전 가능 간극률</translation>
    </message>
    <message>
      <source>the rising water table</source>
      <translation>지하수위 상승</translation>
    </message>
    <message>
      <source>the mass balance</source>
      <translation>질량 수지</translation>
    </message>
    <message>
      <source>the flow direction</source>
      <translation>흐름 방향</translation>
    </message>
    <message>
      <source>the background flux</source>
      <translation>배경 플럭스</translation>
    </message>
    <message>
      <source>the grids' extension</source>
      <translation>격자 확장자</translation>
    </message>
    <message>
      <source>ignoring negative pressure</source>
      <translation>음의 간극수압 무시</translation>
    </message>
    <message>
      <source>x {0} to {1} and y {2} to {3}</source>
      <translation>x {0}~{1}, y {2}~{3}</translation>
    </message>
    <message>
      <source>Written by RainSlope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CREATE TABLE IF NOT EXISTS layer_styles (</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writing {0}</source>
      <translation>저장 중: {0}</translation>
    </message>
    <message>
      <source>{0} needs longitudes and latitudes, but the DEM has no CRS.</source>
      <translation>{0}에는 경위도가 필요하지만 DEM에 좌표계가 없습니다.</translation>
    </message>
    <message>
      <source>Set [terrain] crs, and run again.</source>
      <translation>[terrain] crs를 설정한 뒤 다시 실행하세요.</translation>
    </message>
    <message>
      <source>a part was not written in full; the disk may be full</source>
      <translation>일부가 끝까지 기록되지 않았습니다. 디스크가 가득 찼을 수 있습니다</translation>
    </message>
    <message>
      <source>UPDATE gpkg_contents SET description = ?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>WHERE table_name = ?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot add a layer to {0}, so it is left as it was: {1}.</source>
      <translation>{0}에 레이어를 추가할 수 없어 그대로 두었습니다: {1}.</translation>
    </message>
    <message>
      <source>another program is writing to it</source>
      <translation>다른 프로그램이 이 파일에 쓰는 중입니다</translation>
    </message>
    <message>
      <source>SELECT 1 FROM gpkg_contents WHERE table_name = ?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>AND description = ?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SELECT 1 FROM sqlite_master WHERE name = ?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} has a layer {1} that RainSlope did not write, so it is left alone.</source>
      <translation>{0}에 RainSlope가 만들지 않은 레이어 {1}이(가) 있어 그대로 둡니다.</translation>
    </message>
    <message>
      <source>Choose another name or file.</source>
      <translation>다른 이름이나 파일을 선택하세요.</translation>
    </message>
    <message>
      <source>INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES ('layer_styles', 'attributes', 'layer_styles', 0)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DELETE FROM layer_styles WHERE f_table_name = ?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>AND styleName = 'RainSlope'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, useAsDefault) VALUES ('', '', ?, 'geom', 'RainSlope', ?, 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NetCDF cannot hold a rotated grid.</source>
      <translation>NetCDF에는 회전된 격자를 저장할 수 없습니다.</translation>
    </message>
    <message>
      <source>Export a .tif instead.</source>
      <translation>대신 .tif로 내보내세요.</translation>
    </message>
    <message>
      <source>NetCDF cannot hold a map of {0} cells.</source>
      <translation>NetCDF에는 셀 {0}개의 지도를 담을 수 없습니다.</translation>
    </message>
    <message>
      <source>Writing NetCDF needs pyproj: install python3-pyproj, or run: pip install pyproj</source>
      <translation>NetCDF를 저장하려면 pyproj가 필요합니다. python3-pyproj를 설치하거나 다음을 실행하세요: pip install pyproj</translation>
    </message>
    <message>
      <source>There is no file {0}.{1}</source>
      <translation>{0} 파일이 없습니다.{1}</translation>
    </message>
    <message>
      <source>{0} is not a file.</source>
      <translation>{0}은(는) 파일이 아닙니다.</translation>
    </message>
    <message>
      <source>Cannot read {0}: {1}.</source>
      <translation>{0}을(를) 읽을 수 없습니다: {1}.</translation>
    </message>
    <message>
      <source>{0} holds {1} MB; the limit is {2} MB.</source>
      <translation>{0}의 크기가 {1} MB입니다. 한도는 {2} MB입니다.</translation>
    </message>
    <message>
      <source>Pictures need matplotlib: install python3-matplotlib, or run: pip install matplotlib</source>
      <translation>그림을 그리려면 matplotlib가 필요합니다. python3-matplotlib를 설치하거나 다음을 실행하세요: pip install matplotlib</translation>
    </message>
    <message>
      <source>Glyph|constrained_layout|Matplotlib currently does not</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} has cells of no size.</source>
      <translation>{0}의 셀 크기가 0입니다.</translation>
    </message>
    <message>
      <source>Georeference it again.</source>
      <translation>지리 참조를 다시 하세요.</translation>
    </message>
    <message>
      <source>{0} is damaged or incomplete: {1}</source>
      <translation>{0}이(가) 손상되었거나 불완전합니다: {1}</translation>
    </message>
    <message>
      <source>{0} is not a raster that GDAL can read ({1}).</source>
      <translation>{0}은(는) GDAL이 읽을 수 있는 래스터가 아닙니다({1}).</translation>
    </message>
    <message>
      <source>{0} holds the rasters {1}.</source>
      <translation>{0}에 래스터 {1}이(가) 들어 있습니다.</translation>
    </message>
    <message>
      <source>Name one, as "{0}{1}NAME".</source>
      <translation>"{0}{1}NAME" 형식으로 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>a map was not written in full; the disk may be full</source>
      <translation>지도가 완전히 저장되지 않았습니다. 디스크가 가득 찼을 수 있습니다</translation>
    </message>
    <message>
      <source>Cannot write {0}: {1}.</source>
      <translation>{0}을(를) 저장할 수 없습니다: {1}.</translation>
    </message>
    <message>
      <source>Another program may have it open.</source>
      <translation>다른 프로그램에서 열려 있을 수 있습니다.</translation>
    </message>
    <message>
      <source>The new file is finished, and is {0}.</source>
      <translation>새 파일은 완성되었으며 {0}입니다.</translation>
    </message>
    <message>
      <source>Cannot write {0}: it is a folder.</source>
      <translation>{0}을(를) 저장할 수 없습니다: 폴더입니다.</translation>
    </message>
    <message>
      <source>{0}: the columns {1} seem to hold the same thing.</source>
      <translation>{0}: {1} 열에 같은 내용이 들어 있는 것 같습니다.</translation>
    </message>
    <message>
      <source>Keep one.</source>
      <translation>하나만 남기세요.</translation>
    </message>
    <message>
      <source>{0}: "{1}" is not a number.</source>
      <translation>{0}: "{1}"은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>{0}: column {1} is in {2}, but {3} says {4}.</source>
      <translation>{0}: {1} 열의 단위는 {2}이지만 {3}에는 {4}(으)로 되어 있습니다.</translation>
    </message>
    <message>
      <source>Leave that out, or correct the header.</source>
      <translation>해당 설정을 빼거나 머리글을 수정하세요.</translation>
    </message>
    <message>
      <source>kPa, cm or pF</source>
      <translation>kPa, cm 또는 pF</translation>
    </message>
    <message>
      <source>m/s, cm/s or cm/day</source>
      <translation>m/s, cm/s 또는 cm/day</translation>
    </message>
    <message>
      <source>{0} is not a unit known for</source>
      <translation>{0}은(는) 알 수 없는 단위입니다</translation>
    </message>
    <message>
      <source>no unit is given for</source>
      <translation>단위가 지정되지 않았습니다</translation>
    </message>
    <message>
      <source>{0}: {1} column {2}.</source>
      <translation>{0}: {1}(열 {2}).</translation>
    </message>
    <message>
      <source>Set {0}, such as {1}.</source>
      <translation>{0}을(를) 설정하세요(예: {1}).</translation>
    </message>
    <message>
      <source>{0} has no rows with two or more numbers.</source>
      <translation>{0}에 숫자가 두 개 이상인 행이 없습니다.</translation>
    </message>
    <message>
      <source>{0}, row {1}</source>
      <translation>{0}, 행 {1}</translation>
    </message>
    <message>
      <source>{0}: {1} may have a decimal comma or a thousands separator.</source>
      <translation>{0}: {1}에 소수점 쉼표나 천 단위 구분 기호가 있는 것 같습니다.</translation>
    </message>
    <message>
      <source>Write the numbers with a decimal point and no separator.</source>
      <translation>숫자는 구분 기호 없이 쓰고 소수점은 마침표로 쓰세요.</translation>
    </message>
    <message>
      <source>a decimal comma: use a point, or semicolons between columns</source>
      <translation>소수점 쉼표: 마침표를 쓰거나 열을 세미콜론으로 구분하세요</translation>
    </message>
    <message>
      <source>a space within a name: use commas or tabs between columns</source>
      <translation>이름 안의 공백: 열을 쉼표나 탭으로 구분하세요</translation>
    </message>
    <message>
      <source>{0} has more values than the header has names.</source>
      <translation>{0}에 머리글의 이름 수보다 많은 값이 있습니다.</translation>
    </message>
    <message>
      <source>The cause may be {0}.</source>
      <translation>추정 원인은 {0}.</translation>
    </message>
    <message>
      <source>{0} has data {1} {2}.</source>
      <translation>{0}의 자료는 다음 {1} 있습니다: {2}.</translation>
    </message>
    <message>
      <source>Name one, as "{0}{1}{2}".</source>
      <translation>"{0}{1}{2}" 형식으로 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>on the sheets</source>
      <translation>시트에</translation>
    </message>
    <message>
      <source>in the files</source>
      <translation>파일에</translation>
    </message>
    <message>
      <source>{0} holds no text table, but {1}.</source>
      <translation>{0}에는 텍스트 표가 없고 {1}이(가) 들어 있습니다.</translation>
    </message>
    <message>
      <source>Unpack it first.</source>
      <translation>먼저 압축을 푸세요.</translation>
    </message>
    <message>
      <source>{0}, row {1} has {2} columns; the limit is {3}.</source>
      <translation>{0}, 행 {1}에 열이 {2}개 있습니다. 한도는 {3}개입니다.</translation>
    </message>
    <message>
      <source>{0} is empty.</source>
      <translation>{0}이(가) 비어 있습니다.</translation>
    </message>
    <message>
      <source>{0} is an old or encrypted Excel file.</source>
      <translation>{0}은(는) 구형이거나 암호화된 Excel 파일입니다.</translation>
    </message>
    <message>
      <source>Save it as .xlsx or CSV.</source>
      <translation>.xlsx 또는 CSV로 저장하세요.</translation>
    </message>
    <message>
      <source>{0} has {1} rows; the limit is {2}.</source>
      <translation>{0}에 행이 {1}개 있습니다. 한도는 {2}개입니다.</translation>
    </message>
    <message>
      <source>Cut it to the period needed.</source>
      <translation>필요한 기간만 남기고 잘라 내세요.</translation>
    </message>
    <message>
      <source>{0} is not a text table or an .xlsx workbook.</source>
      <translation>{0}은(는) 텍스트 표나 .xlsx 통합 문서가 아닙니다.</translation>
    </message>
    <message>
      <source>{0} has a line of more than 100,000 characters, so it is not a table.</source>
      <translation>{0}에 100,000자가 넘는 줄이 있으므로 표가 아닙니다.</translation>
    </message>
    <message>
      <source>{0}, row {1}: a quotation mark is never closed.</source>
      <translation>{0}, 행 {1}: 따옴표가 닫히지 않았습니다.</translation>
    </message>
    <message>
      <source>{0}, near row {1}: a quotation mark is not closed, and hides the rows after it.</source>
      <translation>{0}, 행 {1} 부근: 따옴표가 닫히지 않아 그 뒤의 행을 읽을 수 없습니다.</translation>
    </message>
    <message>
      <source>In double quotes a backslash starts an escape: write paths with / or in 'single quotes'.</source>
      <translation>큰따옴표 안에서는 역슬래시가 이스케이프 문자로 쓰입니다. 경로는 /로 쓰거나 '작은따옴표'로 감싸세요.</translation>
    </message>
    <message>
      <source>The line has a no-break or full-width space.</source>
      <translation>이 줄에 줄 바꿈 없는 공백이나 전각 공백이 있습니다.</translation>
    </message>
    <message>
      <source>Type it again.</source>
      <translation>다시 입력하세요.</translation>
    </message>
    <message>
      <source>Write numbers with a decimal point.</source>
      <translation>숫자의 소수점은 마침표로 쓰세요.</translation>
    </message>
    <message>
      <source>Write a 0 before the decimal point.</source>
      <translation>소수점 앞에 0을 쓰세요.</translation>
    </message>
    <message>
      <source>Use straight quotation marks.</source>
      <translation>곧은 따옴표를 사용하세요.</translation>
    </message>
    <message>
      <source>Write true and false in lower case.</source>
      <translation>true와 false는 소문자로 쓰세요.</translation>
    </message>
    <message>
      <source>Text, paths and times go in quotation marks, and numbers have no unit after them.</source>
      <translation>텍스트, 경로, 시각은 따옴표 안에 쓰고, 숫자 뒤에는 단위를 붙이지 마세요.</translation>
    </message>
    <message>
      <source>{0} is not valid TOML: {1}: {2}</source>
      <translation>{0}은(는) 올바른 TOML이 아닙니다: {1}: {2}</translation>
    </message>
    <message>
      <source>{0} holds no polygons</source>
      <translation>{0}에 폴리곤이 없습니다</translation>
    </message>
    <message>
      <source>with a value in {0}.</source>
      <translation>({0}에 값이 있는 것 기준).</translation>
    </message>
    <message>
      <source>{0} cannot be brought into the DEM's CRS: {1}</source>
      <translation>{0}을(를) DEM의 좌표계로 변환할 수 없습니다: {1}</translation>
    </message>
    <message>
      <source>{0} holds no vector file or table.</source>
      <translation>{0}에 벡터 파일이나 표가 없습니다.</translation>
    </message>
    <message>
      <source>It has: {0}.</source>
      <translation>포함된 항목: {0}.</translation>
    </message>
    <message>
      <source>{0} holds {1}.</source>
      <translation>{0}에 {1}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>{0} is neither a raster nor a vector file that GDAL can read ({1}).</source>
      <translation>{0}은(는) GDAL이 읽을 수 있는 래스터나 벡터 파일이 아닙니다({1}).</translation>
    </message>
    <message>
      <source>{0} is a table without shapes.</source>
      <translation>{0}은(는) 도형이 없는 표입니다.</translation>
    </message>
    <message>
      <source>it does not begin as a shapefile does</source>
      <translation>파일의 시작 부분이 셰이프파일 형식과 다릅니다</translation>
    </message>
    <message>
      <source>{0} is cut short, so some of its shapes are lost.</source>
      <translation>{0}이(가) 중간에 잘려 일부 도형이 손실되었습니다.</translation>
    </message>
    <message>
      <source>Copy or download it again.</source>
      <translation>다시 복사하거나 내려받으세요.</translation>
    </message>
    <message>
      <source>{0} has {1} rows for {2} shapes: it is cut short, or belongs to another shapefile.</source>
      <translation>{0}은(는) 도형이 {2}개인데 행은 {1}개입니다. 중간에 잘렸거나 다른 셰이프파일의 것입니다.</translation>
    </message>
    <message>
      <source>Get the whole set again, or move the .dbf away to read the shapes alone.</source>
      <translation>파일 전체를 다시 받거나, 도형만 읽으려면 .dbf를 다른 곳으로 옮기세요.</translation>
    </message>
    <message>
      <source>{0} needs geopandas: install python3-geopandas, or run: pip install geopandas</source>
      <translation>{0}에는 geopandas가 필요합니다. python3-geopandas를 설치하거나 다음을 실행하세요: pip install geopandas</translation>
    </message>
    <message>
      <source>{0} holds the layers {1}.</source>
      <translation>{0}에 {1} 레이어가 있습니다.</translation>
    </message>
    <message>
      <source>has no field {0}</source>
      <translation>{0} 필드가 없습니다</translation>
    </message>
    <message>
      <source>needs zone_field or cover_field, the field that names its classes</source>
      <translation>분류 이름이 담긴 필드인 zone_field 또는 cover_field가 필요합니다</translation>
    </message>
    <message>
      <source>Its fields are: {0}.{1}</source>
      <translation>필드 목록: {0}.{1}</translation>
    </message>
    <message>
      <source>Reading {0} needs openpyxl.</source>
      <translation>{0}을(를) 읽으려면 openpyxl이 필요합니다.</translation>
    </message>
    <message>
      <source>Install it, or save the sheet as CSV.</source>
      <translation>이를 설치하거나 시트를 CSV로 저장하세요.</translation>
    </message>
    <message>
      <source>{0} is not a readable .xlsx workbook ({1}).</source>
      <translation>{0}은(는) 읽을 수 있는 .xlsx 통합 문서가 아닙니다({1}).</translation>
    </message>
    <message>
      <source>{0} has no sheet {1}.</source>
      <translation>{0}에 {1} 시트가 없습니다.</translation>
    </message>
    <message>
      <source>Its sheets are: {0}.</source>
      <translation>시트 목록: {0}.</translation>
    </message>
    <message>
      <source>{0} needs {1} of memory, and this machine has {2}. {3}</source>
      <translation>{0}에는 메모리 {1}이(가) 필요하지만 이 컴퓨터의 메모리는 {2}입니다. {3}</translation>
    </message>
    <message>
      <source>RainSlope example: generated terrain, not a real place</source>
      <translation>RainSlope 예제: 실제 장소가 아닌 가상 지형</translation>
    </message>
    <message>
      <source>Cannot write to {0}: {1}.</source>
      <translation>{0}에 쓸 수 없습니다: {1}.</translation>
    </message>
    <message>
      <source>min_area_m2 is {0}; it must be 0 or more.</source>
      <translation>min_area_m2가 {0}입니다. 0 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>min_area_m2 is not used, because it applies to polygons.</source>
      <translation>min_area_m2는 폴리곤에 적용되므로 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>{0} cannot be the name of a layer.</source>
      <translation>{0}은(는) 레이어 이름으로 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>Choose another.</source>
      <translation>다른 것을 선택하세요.</translation>
    </message>
    <message>
      <source>Wrote the map {0}.</source>
      <translation>지도 {0}을(를) 저장했습니다.</translation>
    </message>
    <message>
      <source>Least factor of safety</source>
      <translation>최소 안전율</translation>
    </message>
    <message>
      <source>Time until FS first falls below 1</source>
      <translation>안전율이 처음 1 미만이 되기까지의 시간</translation>
    </message>
    <message>
      <source>Depth of the least FS</source>
      <translation>최소 안전율의 깊이</translation>
    </message>
    <message>
      <source>Rain since the time before</source>
      <translation>직전 시각 이후의 강우량</translation>
    </message>
    <message>
      <source>Area with FS below 1</source>
      <translation>안전율 1 미만 면적</translation>
    </message>
    <message>
      <source>Priority, from 0 (not ranked) to 4 (look first)</source>
      <translation>우선순위, 0(순위 없음)부터 4(최우선 확인)까지</translation>
    </message>
    <message>
      <source>Rank of the hotspot, or 0</source>
      <translation>중점 지점의 순위, 없으면 0</translation>
    </message>
    <message>
      <source>hours since {0}</source>
      <translation>{0} 이후 경과 시간</translation>
    </message>
    <message>
      <source>The rain has no dates; 1 January 2000 stands for its start.</source>
      <translation>강우에 날짜가 없어 2000년 1월 1일을 시작일로 삼습니다.</translation>
    </message>
    <message>
      <source>Factor of safety through a storm</source>
      <translation>호우 중 안전율 변화</translation>
    </message>
    <message>
      <source>RainSlope {0}</source>
      <translation>RainSlope {0}</translation>
    </message>
    <message>
      <source>Screening only.</source>
      <translation>선별 평가 전용입니다.</translation>
    </message>
    <message>
      <source>Wrote FS at {0} times.</source>
      <translation>{0}개 시각의 안전율을 저장했습니다.</translation>
    </message>
    <message>
      <source>Highest priority of the sources that reach, or 0</source>
      <translation>토사가 도달하는 발생원 중 가장 높은 우선순위, 없으면 0</translation>
    </message>
    <message>
      <source>What can reach, or 0</source>
      <translation>도달 가능한 토사, 없으면 0</translation>
    </message>
    <message>
      <source>These are the most exposed, with their letters on the maps.</source>
      <translation>다음은 위험 노출이 가장 큰 대상이며, 지도에 문자로 표시되어 있습니다.</translation>
    </message>
    <message>
      <source>patches of failing ground</source>
      <translation>파괴 지반 구획</translation>
    </message>
    <message>
      <source>These are the worst {0}, with their numbers on the maps.</source>
      <translation>다음은 가장 위험한 {0}이며, 지도에 번호로 표시되어 있습니다.</translation>
    </message>
    <message>
      <source>No place stands out in this storm.</source>
      <translation>이 호우에서는 두드러지는 지점이 없습니다.</translation>
    </message>
    <message>
      <source>That does not make the ground safe.</source>
      <translation>그렇다고 지반이 안전하다는 뜻은 아닙니다.</translation>
    </message>
    <message>
      <source>{0}. {1} at {2}: {3}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where to look first</source>
      <translation>먼저 살펴볼 곳</translation>
    </message>
    <message>
      <source>, {0} to {1} m</source>
      <translation>, {0}~{1} m</translation>
    </message>
    <message>
      <source>{0} m² fail close to it.</source>
      <translation>인근에서 {0} m²가 파괴됩니다.</translation>
    </message>
    <message>
      <source>after {0} h</source>
      <translation>{0} h 후</translation>
    </message>
    <message>
      <source>even before the rain</source>
      <translation>비가 오기 전부터</translation>
    </message>
    <message>
      <source>It first fails {0}, and FS falls to {1}.</source>
      <translation>{0} 파괴가 시작되며, 안전율은 {1}까지 떨어집니다.</translation>
    </message>
    <message>
      <source>Hazard, by the least factor of safety (FS) in the storm</source>
      <translation>호우 중 최소 안전율(FS)에 따른 위험 등급</translation>
    </message>
    <message>
      <source>FS at hour {0}</source>
      <translation>{0}시간 경과 시 FS</translation>
    </message>
    <message>
      <source>lower center</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hour {0}</source>
      <translation>{0}시간 경과</translation>
    </message>
    <message>
      <source>default-src 'none'; img-src data:; style-src 'unsafe-inline'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>body { font: 10.5pt/1.45 system-ui, sans-serif; color: #1c1c1c; background: white; max-width: 180mm; margin: 2em auto;</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>img { display: block; max-width: 100%; max-height: 135mm; margin: .5em auto }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>table { border-collapse: collapse; width: 100%; margin: .6em 0; font-size: .92em }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>th, td { text-align: left; padding: .15em .7em .15em 0; border-bottom: 1px solid #ddd; vertical-align: top }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>th { border-color: #777 } tr, li, .whole { break-inside: avoid } ul { padding-left: 1.2em; margin: .4em 0 }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>.numbers :is(td, th) + :is(td, th) { text-align: right } .quiet { color: #555; font-size: .9em }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>.caution { border-left: 4px solid #b5172f; padding: .1em .8em; background: #fbf1f2 }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>i { display: inline-block; width: 1.6em; height: .9em; border: 1px solid #777; margin-right: .6em }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>.places td:nth-child(2) { overflow-wrap: anywhere; min-width: 7em }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>@page { margin: 16mm } @media print { body { margin: 0 auto; padding: 0 } }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tracing the polygons</source>
      <translation>폴리곤 추출 중</translation>
    </message>
    <message>
      <source>Export a .tif, or run a smaller area.</source>
      <translation>.tif로 내보내거나 더 작은 영역으로 실행하세요.</translation>
    </message>
    <message>
      <source>{0} m² of failing ground ({1} of it) lies in patches under {2} m², and is drawn in the class around it.</source>
      <translation>파괴 지반 {0} m²(전체의 {1})는 {2} m² 미만의 구획에 있어 주변 등급으로 표시됩니다.</translation>
    </message>
    <message>
      <source>The fields fs_min and failing_m2 still show it.</source>
      <translation>fs_min과 failing_m2 필드에서는 여전히 확인할 수 있습니다.</translation>
    </message>
    <message>
      <source>axes fraction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offset points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is screening, and no substitute for a site investigation.</source>
      <translation>이 결과는 선별 평가이며 현장 조사를 대신할 수 없습니다.</translation>
    </message>
    <message>
      <source>No ground on these maps is known to be safe.</source>
      <translation>이 지도의 어떤 지반도 안전하다고 확인된 것은 아닙니다.</translation>
    </message>
    <message>
      <source>No result, and not known to be safe</source>
      <translation>결과 없음, 안전 여부 미확인</translation>
    </message>
    <message>
      <source>Landslide screening</source>
      <translation>산사태 선별 평가</translation>
    </message>
    <message>
      <source>name_field is {0}, but there are no features.</source>
      <translation>name_field가 {0}이지만 객체가 없습니다.</translation>
    </message>
    <message>
      <source>Give them with --features.</source>
      <translation>--features로 지정하세요.</translation>
    </message>
    <message>
      <source>Writing the report</source>
      <translation>보고서 작성 중</translation>
    </message>
    <message>
      <source>Drawing the animation</source>
      <translation>애니메이션 생성 중</translation>
    </message>
    <message>
      <source>Computed by RainSlope {0} on {1}.</source>
      <translation>{1}에 RainSlope {0}(으)로 계산했습니다.</translation>
    </message>
    <message>
      <source>Under {0} mm of rain in {1} hours</source>
      <translation>{1}시간 동안 {0} mm의 비가 내릴 때</translation>
    </message>
    <message>
      <source>from {0}</source>
      <translation>{0}부터</translation>
    </message>
    <message>
      <source>{0}, {1} ha fail, which is {2} of the mapped ground.</source>
      <translation>{0}, {1} ha가 파괴되며 이는 평가한 지반의 {2}입니다.</translation>
    </message>
    <message>
      <source>Another {0} ha have FS below 1 before the rain.</source>
      <translation>이 밖에 {0} ha는 비가 오기 전부터 안전율이 1 미만입니다.</translation>
    </message>
    <message>
      <source>Debris runs below the ground where it starts.</source>
      <translation>토사는 발생한 곳보다 아래로 흘러내립니다.</translation>
    </message>
    <message>
      <source>The report maps how far.</source>
      <translation>도달범위는 보고서의 지도에 나와 있습니다.</translation>
    </message>
    <message>
      <source>Some of the ground's values are assumed, and not measured.</source>
      <translation>일부 지반 물성값은 측정값이 아닌 가정값입니다.</translation>
    </message>
    <message>
      <source>See the report.</source>
      <translation>보고서를 참조하세요.</translation>
    </message>
    <message>
      <source>There are warnings ({0}).</source>
      <translation>경고가 있습니다({0}).</translation>
    </message>
    <message>
      <source>The run gave none.</source>
      <translation>실행 중 경고가 없었습니다.</translation>
    </message>
    <message>
      <source>Inputs and their sources</source>
      <translation>입력 자료와 출처</translation>
    </message>
    <message>
      <source>The map of priority</source>
      <translation>우선순위 지도</translation>
    </message>
    <message>
      <source>Least probability</source>
      <translation>최소 확률</translation>
    </message>
    <message>
      <source>The numbers are the ranks of hotspots.</source>
      <translation>숫자는 중점 지점의 순위입니다.</translation>
    </message>
    <message>
      <source>Runout: where debris can go</source>
      <translation>토사 도달범위: 토사가 이를 수 있는 곳</translation>
    </message>
    <message>
      <source>It could not be mapped.</source>
      <translation>지도로 나타낼 수 없었습니다.</translation>
    </message>
    <message>
      <source>The warnings say why.</source>
      <translation>이유는 경고에 나와 있습니다.</translation>
    </message>
    <message>
      <source>The map of runout</source>
      <translation>토사 도달범위 지도</translation>
    </message>
    <message>
      <source>Each dot of the map shows the worst of {0} × {1} cells.</source>
      <translation>지도의 각 점은 {0} × {1}개 셀 중 가장 위험한 값을 나타냅니다.</translation>
    </message>
    <message>
      <source>The map of hazard classes</source>
      <translation>위험 등급 지도</translation>
    </message>
    <message>
      <source>The failing area is largest at hour {0}, after {1} mm.</source>
      <translation>파괴 면적은 {1} mm가 내린 뒤인 {0}시간 경과 시점에 가장 큽니다.</translation>
    </message>
    <message>
      <source>Rain and failing area</source>
      <translation>강우와 파괴 면적</translation>
    </message>
    <message>
      <source>Rain and failing area against time</source>
      <translation>시간에 따른 강우와 파괴 면적</translation>
    </message>
    <message>
      <source>No ground fails at the saved times.</source>
      <translation>저장된 시각에는 파괴되는 지반이 없습니다.</translation>
    </message>
    <message>
      <source>Scores against mapped landslides</source>
      <translation>산사태 이력 대비 평가 점수</translation>
    </message>
    <message>
      <source>The map has not been compared with an inventory, so its skill is unknown.</source>
      <translation>지도를 산사태 이력과 비교하지 않았으므로 예측 성능은 알 수 없습니다.</translation>
    </message>
    <message>
      <source>An AUC of 0.5 is chance, and 1 is perfect.</source>
      <translation>AUC가 0.5이면 무작위 수준이고 1이면 완벽한 예측입니다.</translation>
    </message>
    <message>
      <source>Each place takes the worst value within {0} m.</source>
      <translation>각 지점에는 {0} m 이내에서 가장 위험한 값을 적용합니다.</translation>
    </message>
    <message>
      <source>ROC and success-rate curves</source>
      <translation>ROC 곡선과 성공률 곡선</translation>
    </message>
    <message>
      <source>Lim and Song (2007)</source>
      <translation>Lim and Song (2007)</translation>
    </message>
    <message>
      <source>By cell</source>
      <translation>셀별</translation>
    </message>
    <message>
      <source>Derived from the DEM</source>
      <translation>DEM에서 산출</translation>
    </message>
    <message>
      <source>{0}, horizon {1}</source>
      <translation>{0}, 토층 {1}</translation>
    </message>
    <message>
      <source>The preset {0}: {1}</source>
      <translation>사전 설정 {0}: {1}</translation>
    </message>
    <message>
      <source>The retention curve of the family {0} is estimated from the void ratio, by the relations of {1}.</source>
      <translation>{0} 계열의 함수특성곡선은 {1}의 관계식을 이용해 간극비로부터 추정합니다.</translation>
    </message>
    <message>
      <source>It is not measured.</source>
      <translation>측정값이 아닙니다.</translation>
    </message>
    <message>
      <source>the scenario</source>
      <translation>시나리오</translation>
    </message>
    <message>
      <source>Each cell is a separate soil column on an infinite slope.</source>
      <translation>각 셀은 무한사면 위의 독립된 토주입니다.</translation>
    </message>
    <message>
      <source>Water follows Richards' equation, and the factor of safety (FS) includes suction stress.</source>
      <translation>물의 흐름은 Richards 방정식을 따르며, 안전율(FS)에는 흡수응력이 반영됩니다.</translation>
    </message>
    <message>
      <source>Storm water does not flow from cell to cell, so slope toes and hollows can be wetter than shown.</source>
      <translation>빗물이 셀 사이를 흐르지 않으므로 사면 하단과 오목부는 표시된 것보다 더 습윤할 수 있습니다.</translation>
    </message>
    <message>
      <source>Slips are planes within the soil, parallel to the ground.</source>
      <translation>활동면은 지표와 평행한 토층 내부의 평면입니다.</translation>
    </message>
    <message>
      <source>Deep slides and rockfall are not covered.</source>
      <translation>심층 산사태와 낙석은 다루지 않습니다.</translation>
    </message>
    <message>
      <source>Ground below a failing slope is in danger whatever its own class.</source>
      <translation>파괴되는 사면 아래의 지반은 자체 등급과 관계없이 위험합니다.</translation>
    </message>
    <message>
      <source>The runout follows the bare DEM to an angle of reach.</source>
      <translation>토사 도달범위는 DEM 지형만을 따라 도달각까지 추적합니다.</translation>
    </message>
    <message>
      <source>It knows no volume, forest, walls or culverts.</source>
      <translation>토사량, 산림, 벽체, 암거는 고려하지 않습니다.</translation>
    </message>
    <message>
      <source>Strength and soil depth are inputs, and the map is no better than they are.</source>
      <translation>강도와 토심은 입력값이며, 지도는 이 값들보다 더 정확할 수 없습니다.</translation>
    </message>
    <message>
      <source>There is no evaporation, snow, flow in large pores, or seepage out of the bedrock.</source>
      <translation>증발, 눈, 대공극 흐름, 기반암에서의 용출은 고려하지 않습니다.</translation>
    </message>
    <message>
      <source>Similar cells share their columns.</source>
      <translation>비슷한 셀은 토주를 공유합니다.</translation>
    </message>
    <message>
      <source>In {0} of {1} cells that were also solved themselves, the least FS is within 2 %.</source>
      <translation>개별로도 해석한 셀 {1}개 중 {0}개에서 최소 안전율의 차이가 2 % 이내입니다.</translation>
    </message>
    <message>
      <source>{0} has no polygons of {1}.</source>
      <translation>{0}에 {1} 폴리곤이 없습니다.</translation>
    </message>
    <message>
      <source>Choose from {0}.</source>
      <translation>{0} 중에서 선택하세요.</translation>
    </message>
    <message>
      <source>map_name is not used, because {0} is none of {1}.</source>
      <translation>{0}은(는) {1} 중 어느 것도 아니므로 map_name을 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>min_area_m2 is not used, because it applies to the hazard polygons.</source>
      <translation>min_area_m2는 위험 등급 폴리곤에 적용되므로 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>This format holds one map.</source>
      <translation>이 형식에는 지도를 하나만 담을 수 있습니다.</translation>
    </message>
    <message>
      <source>Choose priority, hotspots or runout with --map-name.</source>
      <translation>--map-name으로 priority, hotspots, runout 중 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>polygons of priority</source>
      <translation>우선순위 폴리곤</translation>
    </message>
    <message>
      <source>Wrote {0} hotspots.</source>
      <translation>중점 지점 {0}개를 저장했습니다.</translation>
    </message>
    <message>
      <source>Hotspot {0}</source>
      <translation>중점 지점 {0}</translation>
    </message>
    <message>
      <source>polygons of runout</source>
      <translation>토사 도달범위 폴리곤</translation>
    </message>
    <message>
      <source>Wrote {0} {1}, of {2} ha in all.</source>
      <translation>{1} {0}개(총 {2} ha)를 저장했습니다.</translation>
    </message>
    <message>
      <source>A design storm needs exactly one of depth_mm, idf and idf_formula.</source>
      <translation>설계강우에는 depth_mm, idf, idf_formula 중 정확히 하나가 필요합니다.</translation>
    </message>
    <message>
      <source>In a design storm, units is only for an idf table.</source>
      <translation>설계강우에서 units는 idf 표에만 쓰입니다.</translation>
    </message>
    <message>
      <source>Give depth_mm in mm, or a formula in mm/h.</source>
      <translation>depth_mm는 mm로, 강우강도식은 mm/h로 지정하세요.</translation>
    </message>
    <message>
      <source>The storm: duration_h is missing.</source>
      <translation>호우: duration_h가 없습니다.</translation>
    </message>
    <message>
      <source>Give its length.</source>
      <translation>지속시간을 지정하세요.</translation>
    </message>
    <message>
      <source>Design storm: {0}, in steps of {1}</source>
      <translation>설계강우: {0}, {1} 간격</translation>
    </message>
    <message>
      <source>, return period {0} years.</source>
      <translation>, 재현기간 {0}년.</translation>
    </message>
    <message>
      <source>The storm has {0} mm in {1}, more than has ever been measured.</source>
      <translation>이 호우는 {1} 동안 {0} mm로, 역대 관측 기록을 넘습니다.</translation>
    </message>
    <message>
      <source>Check its depth, duration, units and scale.</source>
      <translation>강우량, 지속시간, 단위, 배율을 확인하세요.</translation>
    </message>
    <message>
      <source>shape is {0}; it must be one of {1}.</source>
      <translation>shape가 {0}입니다. {1} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>shape = "curve" and the file curve go together.</source>
      <translation>shape = "curve"와 curve 파일은 함께 써야 합니다.</translation>
    </message>
    <message>
      <source>Give both, or neither.</source>
      <translation>둘 다 지정하거나 둘 다 생략하세요.</translation>
    </message>
    <message>
      <source>An alternating block storm needs idf or idf_formula, in place of depth_mm.</source>
      <translation>교호블록 호우에는 depth_mm 대신 idf 또는 idf_formula가 필요합니다.</translation>
    </message>
    <message>
      <source>step_min is {0}, but the table begins at {1}.</source>
      <translation>step_min이 {0}이지만 표는 {1}부터 시작합니다.</translation>
    </message>
    <message>
      <source>duration_h is {0}, but {1} covers only {2} to {3}.</source>
      <translation>duration_h가 {0}이지만 {1}의 범위는 {2}~{3}뿐입니다.</translation>
    </message>
    <message>
      <source>At {0}, {1} gives no rain, or less than for a shorter time.</source>
      <translation>{0}에서 {1}의 강우량이 없거나 더 짧은 지속시간의 값보다 적습니다.</translation>
    </message>
    <message>
      <source>Check it, or shorten the storm.</source>
      <translation>이를 확인하거나 호우의 지속시간을 줄이세요.</translation>
    </message>
    <message>
      <source>{0} needs just two columns: the time, and the rain fallen by then.</source>
      <translation>{0}에는 시간과 그때까지의 누적 강우량, 두 열만 있어야 합니다.</translation>
    </message>
    <message>
      <source>a value is missing</source>
      <translation>값이 빠져 있습니다</translation>
    </message>
    <message>
      <source>the time does not rise</source>
      <translation>시간이 증가하지 않습니다</translation>
    </message>
    <message>
      <source>rain has fallen at time 0</source>
      <translation>시간 0에 이미 강우량이 있습니다</translation>
    </message>
    <message>
      <source>the rain falls back, but the curve must be cumulative</source>
      <translation>강우량이 감소하지만 곡선은 누적값이어야 합니다</translation>
    </message>
    <message>
      <source>{0} has no rain.</source>
      <translation>{0}에 강우가 없습니다.</translation>
    </message>
    <message>
      <source>Evaporation column</source>
      <translation>증발산 열</translation>
    </message>
    <message>
      <source>The column that holds the potential evaporation, in mm for each row unless its name has a unit.</source>
      <translation>잠재 증발산량이 든 열입니다. 이름에 단위가 없으면 행마다의 mm입니다.</translation>
    </message>
    <message>
      <source>Potential evaporation</source>
      <translation>잠재 증발산량</translation>
    </message>
    <message>
      <source>In place of a column: one value, or twelve from January on.</source>
      <translation>열 대신 씁니다. 값 하나, 또는 1월부터 열두 개입니다.</translation>
    </message>
    <message>
      <source>Temperature column</source>
      <translation>기온 열</translation>
    </message>
    <message>
      <source>In place of either: the column of mean air temperature, for Oudin's formula.</source>
      <translation>둘 대신 씁니다. Oudin 식에 쓸 평균 기온 열입니다.</translation>
    </message>
    <message>
      <source>Weather file</source>
      <translation>기상 파일</translation>
    </message>
    <message>
      <source>Holds that column. By default the rain file.</source>
      <translation>그 열이 든 파일입니다. 기본값은 강우 파일입니다.</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>위도</translation>
    </message>
    <message>
      <source>For the temperature. By default the DEM's.</source>
      <translation>기온으로 계산할 때 씁니다. 기본값은 DEM의 위도입니다.</translation>
    </message>
    <message>
      <source>Crop factor</source>
      <translation>작물 계수</translation>
    </message>
    <message>
      <source>Multiplies the potential. More evaporation makes slopes look safer.</source>
      <translation>잠재 증발산량에 곱합니다. 증발산이 많을수록 사면이 안전해 보입니다.</translation>
    </message>
    <message>
      <source>Surface share</source>
      <translation>지표 증발 비율</translation>
    </message>
    <message>
      <source>The share that is asked of the surface. Roots are asked for the rest.</source>
      <translation>지표에서 증발하는 비율입니다. 나머지는 뿌리가 흡수합니다.</translation>
    </message>
    <message>
      <source>Surface column</source>
      <translation>지표 증발 열</translation>
    </message>
    <message>
      <source>In place of that share: the column that holds the surface's part of the potential.</source>
      <translation>그 비율 대신 씁니다. 잠재 증발산량 중 지표의 몫이 든 열입니다.</translation>
    </message>
    <message>
      <source>Depth of uptake</source>
      <translation>흡수 깊이</translation>
    </message>
    <message>
      <source>How deep roots draw water.</source>
      <translation>뿌리가 물을 흡수하는 깊이입니다.</translation>
    </message>
    <message>
      <source>Also during rain</source>
      <translation>강우 중에도</translation>
    </message>
    <message>
      <source>Keeps evaporation up while rain falls.</source>
      <translation>비가 오는 동안에도 증발산을 유지합니다.</translation>
    </message>
    <message>
      <source>Evaporation from a file needs rain with dates, or start and end in place of event.</source>
      <translation>파일의 증발산을 쓰려면 날짜가 있는 강우, 또는 event 대신 start와 end가 필요합니다.</translation>
    </message>
    <message>
      <source>[evaporation] needs just one of {0}; it has {1}.</source>
      <translation>[evaporation]에는 {0} 중 하나만 필요합니다. 현재: {1}.</translation>
    </message>
    <message>
      <source>Evaporation from temperature needs dates, and {0} has none.</source>
      <translation>기온으로 증발산을 구하려면 날짜가 필요한데 {0}에는 없습니다.</translation>
    </message>
    <message>
      <source>Evaporation from temperature needs [evaporation] latitude_deg, or a DEM with a CRS.</source>
      <translation>기온으로 증발산을 구하려면 [evaporation] latitude_deg 또는 좌표계가 있는 DEM이 필요합니다.</translation>
    </message>
    <message>
      <source>{0}, by Oudin's formula at {1}°,</source>
      <translation>{0}(위도 {1}°, Oudin 식)</translation>
    </message>
    <message>
      <source>[evaporation] needs a file for its column, since the rain has none.</source>
      <translation>강우에 파일이 없으므로 [evaporation]에 그 열이 든 파일이 필요합니다.</translation>
    </message>
    <message>
      <source>[evaporation] surface_column goes with column, and in place of surface_share.</source>
      <translation>[evaporation] surface_column은 column과 함께, surface_share 대신 씁니다.</translation>
    </message>
    <message>
      <source>potential_mm_day has {0} values; give one, or one for each month.</source>
      <translation>potential_mm_day의 값이 {0}개입니다. 하나만, 또는 월마다 하나씩 주세요.</translation>
    </message>
    <message>
      <source>potential_mm_day by month needs rain with dates.</source>
      <translation>월별 potential_mm_day에는 날짜가 있는 강우가 필요합니다.</translation>
    </message>
    <message>
      <source>Give one value.</source>
      <translation>값을 하나만 주세요.</translation>
    </message>
    <message>
      <source>{0} has no values in the period of the rain, so nothing evaporates.</source>
      <translation>{0}에는 강우 기간의 값이 없어 증발산이 일어나지 않습니다.</translation>
    </message>
    <message>
      <source>Evaporation: {0} asks for {1} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>, warm-up included</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no values for {0}, in which nothing evaporates.</source>
      <translation>{0} 동안은 값이 없어 증발산이 일어나지 않습니다.</translation>
    </message>
    <message>
      <source>{0} is named as rain.</source>
      <translation>{0}은(는) 강우를 뜻하는 이름입니다.</translation>
    </message>
    <message>
      <source>Choose the column of potential evaporation.</source>
      <translation>잠재 증발산량 열을 선택하세요.</translation>
    </message>
    <message>
      <source>{0} is mostly negative.</source>
      <translation>{0}은(는) 대부분 음수입니다.</translation>
    </message>
    <message>
      <source>Give evaporation as a positive depth.</source>
      <translation>증발산량은 양수로 주세요.</translation>
    </message>
    <message>
      <source>{0}, read in {1}, gives {2} mm in a day, which no climate evaporates.</source>
      <translation>{0}을(를) {1} 단위로 읽으면 하루 {2} mm인데, 어떤 기후에서도 불가능한 증발산량입니다.</translation>
    </message>
    <message>
      <source>If it is a rate or in another unit, name that in its header, as in pet (mm/day).</source>
      <translation>속도이거나 다른 단위라면 pet (mm/day)처럼 머리글에 적으세요.</translation>
    </message>
    <message>
      <source>{0} reaches {1}, which is no air temperature in °C.</source>
      <translation>{0}의 값이 {1}에 이르는데, 이는 °C 기온일 수 없습니다.</translation>
    </message>
    <message>
      <source>If it is °F, name that.</source>
      <translation>°F라면 머리글에 적으세요.</translation>
    </message>
    <message>
      <source>{0}: column {1}</source>
      <translation>{0}: {1} 열</translation>
    </message>
    <message>
      <source>Leave a missing value blank.</source>
      <translation>결측값은 비워 두세요.</translation>
    </message>
    <message>
      <source>{0} holds no values.</source>
      <translation>{0}에 값이 없습니다.</translation>
    </message>
    <message>
      <source>The events</source>
      <translation>강우사상</translation>
    </message>
    <message>
      <source>In the formula "{0}", {1} is not known. {2}</source>
      <translation>수식 "{0}"에서 {1}을(를) 인식할 수 없습니다. {2}</translation>
    </message>
    <message>
      <source>The formula "{0}" cannot be read. {1}</source>
      <translation>수식 "{0}"을(를) 읽을 수 없습니다. {1}</translation>
    </message>
    <message>
      <source>date_order is {0}; it must be dmy, mdy or ymd.</source>
      <translation>date_order가 {0}입니다. dmy, mdy, ymd 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>tip_mm is {0}; gauges tip at 0.001 to 10 mm, most often at 0.2, 0.254 or 0.5.</source>
      <translation>tip_mm가 {0}입니다. 우량계의 1회 전도량은 0.001~10 mm이며 대개 0.2, 0.254 또는 0.5입니다.</translation>
    </message>
    <message>
      <source>time_marks is {0}; it must be start, middle or end.</source>
      <translation>time_marks가 {0}입니다. start, middle, end 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>Layout: {0}.</source>
      <translation>자료 형식: {0}.</translation>
    </message>
    <message>
      <source>{0} has no values over the DEM in that period.</source>
      <translation>{0}에는 해당 기간에 DEM 영역의 값이 없습니다.</translation>
    </message>
    <message>
      <source>{0} lacks {1} values over the DEM.</source>
      <translation>{0}에는 DEM 영역의 값 {1}개가 빠져 있습니다.</translation>
    </message>
    <message>
      <source>Each gets the mean of the others at its time.</source>
      <translation>각각 같은 시각의 나머지 값들의 평균으로 채웁니다.</translation>
    </message>
    <message>
      <source>{0}: {1} bands in {2}{3}.</source>
      <translation>{0}: 밴드 {1}개, 단위 {2}{3}.</translation>
    </message>
    <message>
      <source>Totals over the DEM run from {0} to {1} mm.</source>
      <translation>DEM 영역의 총강우량은 {0}~{1} mm입니다.</translation>
    </message>
    <message>
      <source>The figures below are means.</source>
      <translation>아래 수치는 평균값입니다.</translation>
    </message>
    <message>
      <source>, as a running total</source>
      <translation>, 누적값</translation>
    </message>
    <message>
      <source>{0} misses the DEM: it spans {1}.</source>
      <translation>{0}이(가) DEM과 겹치지 않습니다. 범위는 {1}입니다.</translation>
    </message>
    <message>
      <source>{0} is in {1}, which is no unit of rain.</source>
      <translation>{0}의 단위 {1}은(는) 강우 단위가 아닙니다.</translation>
    </message>
    <message>
      <source>If it is rain, set units.</source>
      <translation>강우가 맞다면 units를 설정하세요.</translation>
    </message>
    <message>
      <source>{0} gives no unit.</source>
      <translation>{0}에 단위가 없습니다.</translation>
    </message>
    <message>
      <source>Set units, such as mm for the depth in each band, or mm/h.</source>
      <translation>units를 설정하세요(예: 밴드별 강우량이면 mm, 또는 mm/h).</translation>
    </message>
    <message>
      <source>The rain in {0} hardly ever falls from band to band, so it may be a running total.</source>
      <translation>{0}의 강우량은 밴드가 바뀌어도 거의 줄지 않으므로 누적값일 수 있습니다.</translation>
    </message>
    <message>
      <source>Set cumulative to true or false.</source>
      <translation>cumulative를 true 또는 false로 설정하세요.</translation>
    </message>
    <message>
      <source>The total starts again from zero every day at {0}:00.</source>
      <translation>누적값은 매일 {0}:00에 0부터 다시 시작합니다.</translation>
    </message>
    <message>
      <source>The first band is taken as the total's starting point, not as rain.</source>
      <translation>첫 밴드는 강우가 아니라 누적값의 시작점으로 간주합니다.</translation>
    </message>
    <message>
      <source>{0}, read in {1}, gives {2} mm in the {3} to {4}, more than has ever been measured.</source>
      <translation>{0}을(를) {1} 단위로 읽으면 {4}까지 {3} 동안 {2} mm로, 역대 관측 기록을 넘습니다.</translation>
    </message>
    <message>
      <source>Check units, and the file's nodata.</source>
      <translation>units와 파일의 nodata를 확인하세요.</translation>
    </message>
    <message>
      <source>{0} does not say where it lies: it has neither a georeference nor longitudes and latitudes.</source>
      <translation>{0}의 위치를 알 수 없습니다. 지리참조도 경위도도 없습니다.</translation>
    </message>
    <message>
      <source>Georeference it, or fetch it with its coordinates.</source>
      <translation>지리참조를 하거나 좌표를 포함해 다시 받으세요.</translation>
    </message>
    <message>
      <source>{0} is in degrees, and the DEM has no CRS to find it by.</source>
      <translation>{0}은(는) 도 단위인데 DEM에 좌표계가 없어 위치를 맞출 수 없습니다.</translation>
    </message>
    <message>
      <source>Only one of {0} and the DEM has a CRS; they are taken to share it.</source>
      <translation>{0}과(와) DEM 중 하나에만 좌표계가 있어 같은 좌표계로 간주합니다.</translation>
    </message>
    <message>
      <source>{0} has its time after a longitude or latitude.</source>
      <translation>{0}의 시간 차원이 경도 또는 위도 뒤에 있습니다.</translation>
    </message>
    <message>
      <source>Save it with the time as first dimension.</source>
      <translation>시간을 첫 번째 차원으로 하여 저장하세요.</translation>
    </message>
    <message>
      <source>{0} is square and uneven, so it does not show which of its sides runs east.</source>
      <translation>{0}은(는) 정사각형이고 값이 고르지 않아 어느 변이 동서 방향인지 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Fetch an area that is not square.</source>
      <translation>정사각형이 아닌 영역으로 받으세요.</translation>
    </message>
    <message>
      <source>{0} has {1} files; the limit is {2}.</source>
      <translation>{0}에 파일이 {1}개 있습니다. 한도는 {2}개입니다.</translation>
    </message>
    <message>
      <source>{0} holds no rasters.</source>
      <translation>{0}에 래스터가 없습니다.</translation>
    </message>
    <message>
      <source>Give a folder of GeoTIFF or NetCDF files.</source>
      <translation>GeoTIFF 또는 NetCDF 파일이 있는 폴더를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} has {1} bands or more.</source>
      <translation>{0}에 밴드가 {1}개 이상 있습니다.</translation>
    </message>
    <message>
      <source>another unit</source>
      <translation>다른 단위</translation>
    </message>
    <message>
      <source>other cells</source>
      <translation>다른 셀</translation>
    </message>
    <message>
      <source>{0} has {1} than {2}.</source>
      <translation>{0}은(는) {2}과(와) {1}을(를) 사용합니다.</translation>
    </message>
    <message>
      <source>Keep one product and area in {0}.</source>
      <translation>{0}에는 한 가지 자료와 영역만 두세요.</translation>
    </message>
    <message>
      <source>{0} holds {1}, and does not show which is the rain.</source>
      <translation>{0}에 {1}이(가) 있으나 어느 것이 강우인지 알 수 없습니다.</translation>
    </message>
    <message>
      <source>total precip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} holds {1}, which is not rain.</source>
      <translation>{0}에 담긴 {1}은(는) 강우가 아닙니다.</translation>
    </message>
    <message>
      <source>Fetch the precipitation instead.</source>
      <translation>대신 강수량 자료를 받으세요.</translation>
    </message>
    <message>
      <source>{0} mixes {1}.</source>
      <translation>{0}에 {1}이(가) 섞여 있습니다.</translation>
    </message>
    <message>
      <source>{0} has several bands for {1}.</source>
      <translation>{0}에 {1}의 밴드가 여러 개 있습니다.</translation>
    </message>
    <message>
      <source>Keep one level or ensemble member.</source>
      <translation>연직 층이나 앙상블 멤버를 하나만 남기세요.</translation>
    </message>
    <message>
      <source>The intervals of {0} overlap at {1}, so they repeat each other's rain.</source>
      <translation>{0}의 시간 구간이 {1}에서 겹쳐 강우가 중복됩니다.</translation>
    </message>
    <message>
      <source>Keep bands that follow each other.</source>
      <translation>차례로 이어지는 밴드만 남기세요.</translation>
    </message>
    <message>
      <source>The file gives the start and end of each band.</source>
      <translation>파일에 각 밴드의 시작과 끝이 나와 있습니다.</translation>
    </message>
    <message>
      <source>{0} has one band, which does not say how long its rain lasted.</source>
      <translation>{0}에는 밴드가 하나뿐이어서 강우 지속시간을 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Set grid_step_min.</source>
      <translation>grid_step_min을 설정하세요.</translation>
    </message>
    <message>
      <source>Each time marks the {0} of its interval.</source>
      <translation>각 시각은 해당 구간의 {0} 시점을 나타냅니다.</translation>
    </message>
    <message>
      <source>The names in {0} are taken to give the ends of their intervals.</source>
      <translation>{0}의 이름은 각 구간의 끝 시각을 나타내는 것으로 간주합니다.</translation>
    </message>
    <message>
      <source>If not, set time_marks.</source>
      <translation>그렇지 않다면 time_marks를 설정하세요.</translation>
    </message>
    <message>
      <source>{0} gives no time like those of the other files in {1}.</source>
      <translation>{0}에는 {1}의 다른 파일과 같은 형식의 시각이 없습니다.</translation>
    </message>
    <message>
      <source>Name each as rain_2022-08-08.tif or rain_20220808T2100.tif, or choose the files with a pattern such as rain_*.tif.</source>
      <translation>각 파일 이름을 rain_2022-08-08.tif나 rain_20220808T2100.tif처럼 짓거나, rain_*.tif 같은 패턴으로 파일을 선택하세요.</translation>
    </message>
    <message>
      <source>{0} does not give a time for every band.</source>
      <translation>{0}에 시각이 없는 밴드가 있습니다.</translation>
    </message>
    <message>
      <source>Set grid_step_min, the minutes that each covers, or put times such as 2022-08-08T21:00 in the bands' descriptions.</source>
      <translation>각 밴드의 시간 길이(분)인 grid_step_min을 설정하거나, 밴드 설명에 2022-08-08T21:00 같은 시각을 넣으세요.</translation>
    </message>
    <message>
      <source>{0} has several dates in its name.</source>
      <translation>{0}의 이름에 날짜가 여러 개 있습니다.</translation>
    </message>
    <message>
      <source>Name each file for the one day that it holds.</source>
      <translation>각 파일 이름에는 그 파일에 담긴 하루의 날짜만 쓰세요.</translation>
    </message>
    <message>
      <source>{0} has a model's calendar, {1}.</source>
      <translation>{0}은(는) 모델용 달력({1})을 사용합니다.</translation>
    </message>
    <message>
      <source>Convert it to real dates.</source>
      <translation>실제 날짜로 변환하세요.</translation>
    </message>
    <message>
      <source>bound|confiden|error|upper|lower|rcp|ssp|future|climate change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the Bureau of Meteorology's IFD table</source>
      <translation>호주 기상청의 IFD 표</translation>
    </message>
    <message>
      <source>design rainfall (depth|intensity).*duration in min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>noaa atlas 14</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the intensity in mm/h from t_min or t_h and, with return_period_y, T.</source>
      <translation>t_min 또는 t_h와, return_period_y가 있으면 T를 써서 강우강도를 mm/h로 지정하세요.</translation>
    </message>
    <message>
      <source>Use + - * / ^, ln, log10, sqrt and exp, as in 900 * T^0.2 / (t_min + 12)^0.7.</source>
      <translation>900 * T^0.2 / (t_min + 12)^0.7처럼 + - * / ^, ln, log10, sqrt, exp를 사용하세요.</translation>
    </message>
    <message>
      <source>{0} has the return periods {1}.</source>
      <translation>{0}의 재현기간은 {1}입니다.</translation>
    </message>
    <message>
      <source>Choose one with return_period_y.</source>
      <translation>return_period_y로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>return_period_y is {0}, but {1} has only {2} years.</source>
      <translation>return_period_y가 {0}이지만 {1}에는 {2}년만 있습니다.</translation>
    </message>
    <message>
      <source>{0}: the rain is "{1}"; it must be a number above 0.</source>
      <translation>{0}: 강우량이 "{1}"입니다. 0보다 큰 숫자여야 합니다.</translation>
    </message>
    <message>
      <source>{0} repeats the duration {1} with other rain.</source>
      <translation>{0}에서 지속시간 {1}이(가) 다른 강우량으로 반복됩니다.</translation>
    </message>
    <message>
      <source>{0} needs two or more durations, each with rain for every return period.</source>
      <translation>{0}에는 지속시간이 둘 이상 있어야 하며, 각각 모든 재현기간의 강우량이 필요합니다.</translation>
    </message>
    <message>
      <source>{0}, read in {1}</source>
      <translation>{0}, {1} 단위로 읽음</translation>
    </message>
    <message>
      <source>{0}: rain in {1}.</source>
      <translation>{0}: 강우 단위는 {1}입니다.</translation>
    </message>
    <message>
      <source>{0} needs a header, then a row for each duration with its rain.</source>
      <translation>{0}에는 머리글과, 그 아래에 지속시간별 강우량 행이 필요합니다.</translation>
    </message>
    <message>
      <source>{0} begins a second table.</source>
      <translation>{0}에서 두 번째 표가 시작됩니다.</translation>
    </message>
    <message>
      <source>Keep only the one that you want.</source>
      <translation>필요한 것 하나만 남기세요.</translation>
    </message>
    <message>
      <source>The first of its {0} tables is used.</source>
      <translation>표 {0}개 중 첫 번째를 사용합니다.</translation>
    </message>
    <message>
      <source>The others are bounds, errors or future climates.</source>
      <translation>나머지는 상·하한, 오차 또는 미래 기후 자료입니다.</translation>
    </message>
    <message>
      <source>{0}: the duration "{1}" gives no unit.</source>
      <translation>{0}: 지속시간 "{1}"에 단위가 없습니다.</translation>
    </message>
    <message>
      <source>Name its column duration_min or duration_h.</source>
      <translation>열 이름을 duration_min 또는 duration_h로 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: the duration is "{1}"; it must be above 0, and within years.</source>
      <translation>{0}: 지속시간이 "{1}"입니다. 0보다 크고 수년 이내여야 합니다.</translation>
    </message>
    <message>
      <source>{0}: "{1}" names no return period.</source>
      <translation>{0}: "{1}"은(는) 재현기간을 나타내지 않습니다.</translation>
    </message>
    <message>
      <source>Head each column with its years.</source>
      <translation>각 열의 머리글에 재현기간(년)을 쓰세요.</translation>
    </message>
    <message>
      <source>{0}: "{1}" is no chance of exceedance in a year.</source>
      <translation>{0}: "{1}"은(는) 연초과확률이 아닙니다.</translation>
    </message>
    <message>
      <source>Write it as 1 %, or give years.</source>
      <translation>1 %처럼 쓰거나 연수로 지정하세요.</translation>
    </message>
    <message>
      <source>{0} does not give one unit for its rain.</source>
      <translation>{0}의 강우 단위가 하나로 정해져 있지 않습니다.</translation>
    </message>
    <message>
      <source>Set units, such as mm, mm/h or in.</source>
      <translation>units를 설정하세요(예: mm, mm/h, in).</translation>
    </message>
    <message>
      <source>the depth falls as the duration grows</source>
      <translation>지속시간이 길어지는데 강우량이 줄어듭니다</translation>
    </message>
    <message>
      <source>the intensity rises as the duration grows</source>
      <translation>지속시간이 길어지는데 강우강도가 커집니다</translation>
    </message>
    <message>
      <source>{0}: {1}, at {2}.</source>
      <translation>{0}: {2}에서 {1}.</translation>
    </message>
    <message>
      <source>Check that row, and whether units should be mm or mm/h.</source>
      <translation>해당 행을 확인하고, units가 mm와 mm/h 중 어느 것이어야 하는지 확인하세요.</translation>
    </message>
    <message>
      <source>{0}: a longer return period has less rain than a shorter one.</source>
      <translation>{0}: 긴 재현기간의 강우량이 짧은 재현기간보다 적습니다.</translation>
    </message>
    <message>
      <source>Check the columns.</source>
      <translation>열을 확인하세요.</translation>
    </message>
    <message>
      <source>Gauges</source>
      <translation>우량계</translation>
    </message>
    <message>
      <source>Points, or a table with x and y or lon and lat. Each gauge has its own file, or a station or column of the rain file.</source>
      <translation>포인트, 또는 x와 y나 lon과 lat가 있는 표입니다. 우량계마다 자체 파일이 있거나 강우 파일의 관측소 또는 열이 지정됩니다.</translation>
    </message>
    <message>
      <source>Between gauges</source>
      <translation>우량계 간 보간</translation>
    </message>
    <message>
      <source>By default, inverse distance squared weighs the gauges.</source>
      <translation>기본적으로 거리 제곱의 역수로 우량계에 가중치를 줍니다.</translation>
    </message>
    <message>
      <source>Rain grid</source>
      <translation>강우 격자</translation>
    </message>
    <message>
      <source>A GeoTIFF or NetCDF file with a band for each time; or a folder, zip or pattern of dated files.</source>
      <translation>시각별 밴드가 있는 GeoTIFF나 NetCDF 파일, 또는 날짜가 붙은 파일들의 폴더, zip, 패턴입니다.</translation>
    </message>
    <message>
      <source>A gauge's record, as text or .xlsx.</source>
      <translation>텍스트 또는 .xlsx 형식의 우량계 기록입니다.</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>시작</translation>
    </message>
    <message>
      <source>Where the storm begins in the record: a date and time, or hours.</source>
      <translation>기록에서 호우가 시작되는 시점입니다. 날짜와 시각 또는 경과 시간으로 지정합니다.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>종료</translation>
    </message>
    <message>
      <source>Where it ends. A date alone includes that day.</source>
      <translation>호우가 끝나는 시점입니다. 날짜만 쓰면 그날까지 포함합니다.</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>강우사상</translation>
    </message>
    <message>
      <source>Which of the record's storms to run: 1 is the wettest.</source>
      <translation>기록 중 실행할 호우입니다. 1은 강우량이 가장 많은 호우입니다.</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>지속시간</translation>
    </message>
    <message>
      <source>The length of a design storm.</source>
      <translation>설계강우의 지속시간입니다.</translation>
    </message>
    <message>
      <source>Total rain</source>
      <translation>총강우량</translation>
    </message>
    <message>
      <source>All the rain of a design storm.</source>
      <translation>설계강우의 총강우량입니다.</translation>
    </message>
    <message>
      <source>IDF table</source>
      <translation>IDF 표</translation>
    </message>
    <message>
      <source>Gives the depth: a row for each duration, and a column of rain for each return period.</source>
      <translation>강우량을 정합니다. 지속시간마다 한 행, 재현기간마다 강우량 한 열로 구성됩니다.</translation>
    </message>
    <message>
      <source>IDF formula</source>
      <translation>IDF 강우강도식</translation>
    </message>
    <message>
      <source>Gives the depth: the intensity in mm/h from t_min or t_h and T, such as 900 * T^0.2 / (t_min + 12)^0.7.</source>
      <translation>강우량을 정합니다. t_min 또는 t_h와 T로 나타낸 강우강도(mm/h)입니다. 예: 900 * T^0.2 / (t_min + 12)^0.7.</translation>
    </message>
    <message>
      <source>Return period</source>
      <translation>재현기간</translation>
    </message>
    <message>
      <source>Chooses from the IDF table or formula. For other rain it is only a label.</source>
      <translation>IDF 표나 강우강도식에서 값을 고릅니다. 그 밖의 강우에서는 표시용으로만 쓰입니다.</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>분포형</translation>
    </message>
    <message>
      <source>How a design storm is spread in time. By default uniform, or with an IDF relation alternating block.</source>
      <translation>설계강우의 시간 분포입니다. 기본값은 균등 분포이며, IDF 관계가 있으면 교호블록입니다.</translation>
    </message>
    <message>
      <source>Peak at</source>
      <translation>첨두 위치</translation>
    </message>
    <message>
      <source>When a triangular or alternating block storm peaks, as a share of its length. By default 0.5.</source>
      <translation>삼각형 또는 교호블록 호우의 첨두 시점을 지속시간에 대한 비율로 나타냅니다. 기본값은 0.5입니다.</translation>
    </message>
    <message>
      <source>Cumulative curve</source>
      <translation>누가곡선</translation>
    </message>
    <message>
      <source>Two columns, the time and the rain fallen by then. Both are stretched to the storm.</source>
      <translation>시간과 그때까지의 누적 강우량, 두 열입니다. 둘 다 호우에 맞게 비례 조정됩니다.</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>배율</translation>
    </message>
    <message>
      <source>Multiplies the storm: 1.2 adds 20 %.</source>
      <translation>호우에 곱하는 값입니다. 1.2이면 20 % 늘어납니다.</translation>
    </message>
    <message>
      <source>Dry tail</source>
      <translation>후속 무강우 기간</translation>
    </message>
    <message>
      <source>Dry weather after the storm, in which late failures show. By default none, or after an event dry_gap_h.</source>
      <translation>뒤늦은 파괴를 확인하기 위한 호우 후의 무강우 기간입니다. 기본값은 없음이며, 강우사상 뒤에는 dry_gap_h입니다.</translation>
    </message>
    <message>
      <source>Warm-up</source>
      <translation>예비 계산 기간</translation>
    </message>
    <message>
      <source>The record's rain for so long before the storm wets the soil, and is not mapped. By default none, or before an event 28.</source>
      <translation>호우 전 이 기간의 기록 강우로 흙을 적시며, 지도에는 나타내지 않습니다. 기본값은 없음이며, 강우사상 앞에는 28입니다.</translation>
    </message>
    <message>
      <source>Dry gap</source>
      <translation>무강우 간격</translation>
    </message>
    <message>
      <source>The dry spell that separates two events. By default 12.</source>
      <translation>두 강우사상을 구분하는 무강우 시간입니다. 기본값은 12입니다.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>시간 간격</translation>
    </message>
    <message>
      <source>Of a design storm. By default an hour, or less in a short storm.</source>
      <translation>설계강우의 시간 간격입니다. 기본값은 1시간이며, 짧은 호우에서는 더 짧습니다.</translation>
    </message>
    <message>
      <source>Grid step</source>
      <translation>격자 시간 간격</translation>
    </message>
    <message>
      <source>The time that each band covers, if the grid gives no times.</source>
      <translation>격자에 시각 정보가 없을 때 각 밴드가 나타내는 시간 길이입니다.</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>열</translation>
    </message>
    <message>
      <source>The name or number of the rain's column.</source>
      <translation>강우 열의 이름 또는 번호입니다.</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>관측소</translation>
    </message>
    <message>
      <source>Which station, if the file holds several.</source>
      <translation>파일에 관측소가 여러 개일 때 사용할 관측소입니다.</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>단위</translation>
    </message>
    <message>
      <source>Such as mm, in, mm/h, in/h, m/s or 0.1 mm. It wins over the header.</source>
      <translation>예: mm, in, mm/h, in/h, m/s, 0.1 mm. 머리글보다 우선합니다.</translation>
    </message>
    <message>
      <source>Running total</source>
      <translation>누적값</translation>
    </message>
    <message>
      <source>Whether the values are a running total. By default this is worked out.</source>
      <translation>값이 누적값인지 여부입니다. 기본적으로 자동 판별합니다.</translation>
    </message>
    <message>
      <source>Size of a tip</source>
      <translation>1회 전도량</translation>
    </message>
    <message>
      <source>For a gauge that logs its tips.</source>
      <translation>전도 시각을 기록하는 우량계에 사용합니다.</translation>
    </message>
    <message>
      <source>Date order</source>
      <translation>날짜 순서</translation>
    </message>
    <message>
      <source>For dates such as 01/02/2024 that can be read two ways.</source>
      <translation>01/02/2024처럼 두 가지로 읽힐 수 있는 날짜에 사용합니다.</translation>
    </message>
    <message>
      <source>Times mark the</source>
      <translation>시각 기준</translation>
    </message>
    <message>
      <source>Which part of its interval a value's time marks. By default the end, unless the layout is known.</source>
      <translation>값의 시각이 구간의 어느 시점을 나타내는지 정합니다. 알려진 자료 형식이 아니면 기본값은 구간의 끝입니다.</translation>
    </message>
    <message>
      <source>Day ends at</source>
      <translation>하루 종료 시각</translation>
    </message>
    <message>
      <source>For daily rain: 9 if it is read at 09:00 on its date, 31 if at 07:00 on the next. By default 24.</source>
      <translation>일강우량에 사용합니다. 당일 09:00에 관측하면 9, 다음 날 07:00에 관측하면 31입니다. 기본값은 24입니다.</translation>
    </message>
    <message>
      <source>{0} has whole days stamped at midnight, which may start or end the day.</source>
      <translation>{0}의 일 자료는 자정으로 기록되어 있어 하루의 시작일 수도 끝일 수도 있습니다.</translation>
    </message>
    <message>
      <source>Set time_marks to start if the rain fell on the date shown, or to end if it fell before.</source>
      <translation>표시된 날짜에 내린 비이면 time_marks를 start로, 그 전에 내린 비이면 end로 설정하세요.</translation>
    </message>
    <message>
      <source>{0} has whole days stamped at noon, which may be the middle or the end of the day.</source>
      <translation>{0}의 일 자료는 정오로 기록되어 있어 하루의 중간일 수도 끝일 수도 있습니다.</translation>
    </message>
    <message>
      <source>Set time_marks to middle or end.</source>
      <translation>time_marks를 middle 또는 end로 설정하세요.</translation>
    </message>
    <message>
      <source>The dates are all the first of a month, so each covers its month.</source>
      <translation>날짜가 모두 매월 1일이므로 각 값은 그 달 전체를 나타냅니다.</translation>
    </message>
    <message>
      <source>The dates lie evenly apart, so each covers the days since the one before.</source>
      <translation>날짜 간격이 일정하므로 각 값은 직전 날짜 이후의 기간을 나타냅니다.</translation>
    </message>
    <message>
      <source>The dates have no times, so each covers its calendar day.</source>
      <translation>날짜에 시각이 없으므로 각 값은 그 날짜의 하루를 나타냅니다.</translation>
    </message>
    <message>
      <source>If days end at another hour, set day_ends_h.</source>
      <translation>하루가 다른 시각에 끝난다면 day_ends_h를 설정하세요.</translation>
    </message>
    <message>
      <source>Each day ends at {0}:{1} on {2}its date.</source>
      <translation>하루는 해당 날짜 {2}{0}:{1}에 끝납니다.</translation>
    </message>
    <message>
      <source>the day after</source>
      <translation>다음 날</translation>
    </message>
    <message>
      <source>{0} has a value every {1}, but in ERA5 each holds the rain of only one hour.</source>
      <translation>{0}에는 {1}마다 값이 있지만 ERA5의 각 값은 1시간 동안의 강우만 담고 있습니다.</translation>
    </message>
    <message>
      <source>{0} Fetch every hour.</source>
      <translation>{0} 매시간 자료를 받으세요.</translation>
    </message>
    <message>
      <source>Or set units to m/h to let that hour stand for its whole step, or to m if each value is the sum over its step.</source>
      <translation>또는 그 1시간이 간격 전체를 대표하게 하려면 units를 m/h로, 각 값이 간격 동안의 합계이면 m으로 설정하세요.</translation>
    </message>
    <message>
      <source>{0} It stands for the whole step, so bursts are missed or drawn out.</source>
      <translation>{0} 이 값이 간격 전체를 대표하므로 집중 강우가 누락되거나 길게 늘어납니다.</translation>
    </message>
    <message>
      <source>{0} Unless these are sums over the step, most of the rain is missing.</source>
      <translation>{0} 이 값들이 간격 동안의 합계가 아니라면 강우의 대부분이 누락됩니다.</translation>
    </message>
    <message>
      <source>{0} must hold 1 to {1} gauges, each a single point.</source>
      <translation>{0}에는 각각 단일 포인트인 우량계가 1~{1}개 있어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: gauge {1} stands where another does.</source>
      <translation>{0}: 우량계 {1}의 위치가 다른 우량계와 같습니다.</translation>
    </message>
    <message>
      <source>In {0}, two gauges have the same record.</source>
      <translation>{0}에서 두 우량계의 기록이 같습니다.</translation>
    </message>
    <message>
      <source>Give each a file, station or column.</source>
      <translation>각각에 file, station 또는 column을 지정하세요.</translation>
    </message>
    <message>
      <source>Gauge {0} has no record for {1}.</source>
      <translation>우량계 {0}에는 {1} 동안의 기록이 없습니다.</translation>
    </message>
    <message>
      <source>It gets {0} mm from the other gauges, by inverse distance.</source>
      <translation>다른 우량계에서 역거리 가중으로 {0} mm를 채웁니다.</translation>
    </message>
    <message>
      <source>has gaps (</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nearest gauge</source>
      <translation>최근접 우량계</translation>
    </message>
    <message>
      <source>inverse distance</source>
      <translation>역거리 가중</translation>
    </message>
    <message>
      <source>{0}: by {1}.</source>
      <translation>{0}: {1} 방식.</translation>
    </message>
    <message>
      <source>Totals in mm: {0}.</source>
      <translation>총강우량(mm): {0}.</translation>
    </message>
    <message>
      <source>The figures below are means over the DEM.</source>
      <translation>아래 수치는 DEM 영역의 평균값입니다.</translation>
    </message>
    <message>
      <source>{0}: gauge {1} has no file.</source>
      <translation>{0}: 우량계 {1}에 파일이 없습니다.</translation>
    </message>
    <message>
      <source>Add a column file, or give [rain] file.</source>
      <translation>file 열을 추가하거나 [rain] file을 지정하세요.</translation>
    </message>
    <message>
      <source>{0} For one gauge, give it in a column {1} of {2}.</source>
      <translation>{0} 우량계별로 지정하려면 {2}의 {1} 열에 입력하세요.</translation>
    </message>
    <message>
      <source>The records of the gauges {0} and {1} cannot be lined up: only one has dates, or only one has a time zone.</source>
      <translation>우량계 {0}과(와) {1}의 기록은 시각을 맞출 수 없습니다. 한쪽에만 날짜가 있거나 한쪽에만 시간대가 있습니다.</translation>
    </message>
    <message>
      <source>The record of gauge {0} ends before that of {1} begins.</source>
      <translation>우량계 {0}의 기록이 {1}의 기록이 시작되기 전에 끝납니다.</translation>
    </message>
    <message>
      <source>{0}: gauge {1} is {2} km from the DEM.</source>
      <translation>{0}: 우량계 {1}이(가) DEM에서 {2} km 떨어져 있습니다.</translation>
    </message>
    <message>
      <source>Check its coordinates; x and y must be in the DEM's CRS.</source>
      <translation>좌표를 확인하세요. x와 y는 DEM의 좌표계를 따라야 합니다.</translation>
    </message>
    <message>
      <source>The nearest gauge of {0} is {1} km from the DEM.</source>
      <translation>{0}에서 가장 가까운 우량계가 DEM에서 {1} km 떨어져 있습니다.</translation>
    </message>
    <message>
      <source>hour {0}</source>
      <translation>{0}시간 경과 시점</translation>
    </message>
    <message>
      <source>{0} has no dates, so {1} must be a number of hours, not {2}.</source>
      <translation>{0}에 날짜가 없으므로 {1}은(는) {2}이(가) 아니라 시간 수여야 합니다.</translation>
    </message>
    <message>
      <source>{0} is {1}; write it as "2022-08-08" or "2022-08-08 21:00".</source>
      <translation>{0}이(가) {1}입니다. "2022-08-08" 또는 "2022-08-08 21:00"처럼 쓰세요.</translation>
    </message>
    <message>
      <source>{0} has a time zone, but {1} names none.</source>
      <translation>{0}에는 시간대가 있지만 {1}에는 없습니다.</translation>
    </message>
    <message>
      <source>Give {0} in the file's own time.</source>
      <translation>{0}을(를) 파일의 시각 기준으로 지정하세요.</translation>
    </message>
    <message>
      <source>{0} runs from {1} to {2}</source>
      <translation>{0}의 범위는 {1}부터 {2}까지입니다</translation>
    </message>
    <message>
      <source>{0} to {1}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0}; start and end leave none of it ({1}).</source>
      <translation>{0}. start와 end 사이에 남는 기록이 없습니다({1}).</translation>
    </message>
    <message>
      <source>{0}, and so misses part of the period {1}.</source>
      <translation>{0}. 따라서 기간 {1}의 일부가 빠집니다.</translation>
    </message>
    <message>
      <source>Change start or end.</source>
      <translation>start 또는 end를 변경하세요.</translation>
    </message>
    <message>
      <source>{0}, so only that part of the period asked for is used.</source>
      <translation>{0}. 따라서 요청한 기간 중 그 부분만 사용합니다.</translation>
    </message>
    <message>
      <source>Period: {0} to {1} ({2}).</source>
      <translation>기간: {0}~{1} ({2}).</translation>
    </message>
    <message>
      <source>Total: {0} mm.</source>
      <translation>총강우량: {0} mm.</translation>
    </message>
    <message>
      <source>Peak: {0} mm in the {1} to {2}.</source>
      <translation>첨두: {2}까지 {1} 동안 {0} mm.</translation>
    </message>
    <message>
      <source>Yearly rate: {0} mm</source>
      <translation>연 환산 강우량: {0} mm</translation>
    </message>
    <message>
      <source>, if it rained like this all year.</source>
      <translation>, 1년 내내 이렇게 내린다고 가정한 값입니다.</translation>
    </message>
    <message>
      <source>Gaps: none found.</source>
      <translation>결측: 없음.</translation>
    </message>
    <message>
      <source>{0} gives {1} mm in {2}</source>
      <translation>{0}의 강우량은 {2} 동안 {1} mm입니다</translation>
    </message>
    <message>
      <source>{0}, which is beyond even the wettest climates.</source>
      <translation>{0}. 이는 비가 가장 많은 기후도 넘어서는 양입니다.</translation>
    </message>
    <message>
      <source>Check units, and whether the values are a running total (cumulative).</source>
      <translation>units와, 값이 누적값(cumulative)인지 확인하세요.</translation>
    </message>
    <message>
      <source>{0}, which only deserts get.</source>
      <translation>{0}. 이는 사막에서나 나타나는 양입니다.</translation>
    </message>
    <message>
      <source>Check units: the values may be in inches, cm or m.</source>
      <translation>units를 확인하세요. 값이 인치, cm 또는 m 단위일 수 있습니다.</translation>
    </message>
    <message>
      <source>Rain recorded after a gap is spread over it</source>
      <translation>결측 후에 기록된 강우는 결측 구간에 배분합니다</translation>
    </message>
    <message>
      <source>They are taken as dry</source>
      <translation>결측 구간은 무강우로 간주합니다</translation>
    </message>
    <message>
      <source>{0} has gaps (blank or missing values, or absent rows): {1}, {2} in all, the longest from {3} to {4}. {5}; if rain went unrecorded, slopes will look safer than they are.</source>
      <translation>{0}에 결측(빈 값, 누락된 값 또는 빠진 행)이 있습니다: {1}, 총 {2}, 최장 구간은 {3}~{4}. {5}. 기록되지 않은 비가 있었다면 사면이 실제보다 안전해 보입니다.</translation>
    </message>
    <message>
      <source>ASOS airport reports</source>
      <translation>ASOS 공항 관측 보고</translation>
    </message>
    <message>
      <source>the Iowa Environmental Mesonet's hourly precipitation</source>
      <translation>Iowa Environmental Mesonet의 시간 강수량</translation>
    </message>
    <message>
      <source>{0}, row {1} is not a line of GHCN-Daily.</source>
      <translation>{0}의 {1}행은 GHCN-Daily 형식이 아닙니다.</translation>
    </message>
    <message>
      <source>Fetch the file again.</source>
      <translation>파일을 다시 받으세요.</translation>
    </message>
    <message>
      <source>{0} has the layout of GHCN-Daily, but no rain (PRCP).</source>
      <translation>{0}은(는) GHCN-Daily 형식이지만 강우(PRCP)가 없습니다.</translation>
    </message>
    <message>
      <source>Choose another station.</source>
      <translation>다른 관측소를 선택하세요.</translation>
    </message>
    <message>
      <source>Values that failed NOAA's checks, and count as gaps: {0}.</source>
      <translation>NOAA의 품질 검사를 통과하지 못해 결측으로 처리한 값: {0}.</translation>
    </message>
    <message>
      <source>product code|bureau of meteorology station.*</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>period over which rainfall.*</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the Bureau of Meteorology</source>
      <translation>호주 기상청</translation>
    </message>
    <message>
      <source>precipitacao total,? horari[oa].*</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} holds the quantities {1}.</source>
      <translation>{0}에 {1} 관측 요소가 있습니다.</translation>
    </message>
    <message>
      <source>Keep only the rain's rows.</source>
      <translation>강우 행만 남기세요.</translation>
    </message>
    <message>
      <source>{0} holds several stations: {1}.</source>
      <translation>{0}에 관측소가 여러 개 있습니다: {1}.</translation>
    </message>
    <message>
      <source>Choose one with the station setting.</source>
      <translation>station 설정으로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>(another station)</source>
      <translation>(다른 관측소)</translation>
    </message>
    <message>
      <source>{0} has no station {1}.</source>
      <translation>{0}에 {1} 관측소가 없습니다.</translation>
    </message>
    <message>
      <source>It names none.</source>
      <translation>명시된 관측소가 없습니다.</translation>
    </message>
    <message>
      <source>{0} has the layout of {1}, but no rain.</source>
      <translation>{0}은(는) {1} 형식이지만 강우가 없습니다.</translation>
    </message>
    <message>
      <source>{0} has no single column {1}.</source>
      <translation>{0}에서 {1} 열을 하나로 특정할 수 없습니다.</translation>
    </message>
    <message>
      <source>Its columns are {0}.</source>
      <translation>열 목록: {0}.</translation>
    </message>
    <message>
      <source>has several columns that may be the rain</source>
      <translation>강우로 보이는 열이 여러 개 있습니다</translation>
    </message>
    <message>
      <source>has no column that is clearly the rain</source>
      <translation>강우임이 분명한 열이 없습니다</translation>
    </message>
    <message>
      <source>Choose one with the column setting.</source>
      <translation>column 설정으로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>{0} has no rows of numbers below its header.</source>
      <translation>{0}의 머리글 아래에 숫자 행이 없습니다.</translation>
    </message>
    <message>
      <source>{0} has no rows of numbers.</source>
      <translation>{0}에 숫자 행이 없습니다.</translation>
    </message>
    <message>
      <source>It needs a column of times and a column of rain.</source>
      <translation>시각 열과 강우 열이 필요합니다.</translation>
    </message>
    <message>
      <source>Keep one table in the file.</source>
      <translation>파일에 표를 하나만 남기세요.</translation>
    </message>
    <message>
      <source>a row for each month</source>
      <translation>월마다 한 행</translation>
    </message>
    <message>
      <source>a row for each day</source>
      <translation>일마다 한 행</translation>
    </message>
    <message>
      <source>{0} names months but no year for each.</source>
      <translation>{0}에 월은 있지만 각 월의 연도가 없습니다.</translation>
    </message>
    <message>
      <source>Head them as Jan 2022.</source>
      <translation>머리글을 Jan 2022처럼 쓰세요.</translation>
    </message>
    <message>
      <source>days down and months across</source>
      <translation>세로는 일, 가로는 월</translation>
    </message>
    <message>
      <source>a matrix with {0}</source>
      <translation>행렬 형식({0})</translation>
    </message>
    <message>
      <source>{0} does not name its month and year.</source>
      <translation>{0}에 연도와 월이 없습니다.</translation>
    </message>
    <message>
      <source>Give them as 2022-08.</source>
      <translation>2022-08처럼 지정하세요.</translation>
    </message>
    <message>
      <source>{0} lacks values, and its spaces do not show which.</source>
      <translation>{0}에 빠진 값이 있으나 공백만으로는 어느 값인지 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Save the table with commas or tabs.</source>
      <translation>표를 쉼표나 탭으로 구분해 저장하세요.</translation>
    </message>
    <message>
      <source>the times alone</source>
      <translation>시각만</translation>
    </message>
    <message>
      <source>column {0}</source>
      <translation>{0} 열</translation>
    </message>
    <message>
      <source>, station {0}</source>
      <translation>, 관측소 {0}</translation>
    </message>
    <message>
      <source>{0}: {1}{2}, {3} in {4}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0}: {1} holds no values.</source>
      <translation>{0}: {1}에 값이 없습니다.</translation>
    </message>
    <message>
      <source>{0}: the showers in column {1} have another unit than the rain, so they cannot be added to it.</source>
      <translation>{0}: {1} 열의 소나기는 강우와 단위가 달라 합산할 수 없습니다.</translation>
    </message>
    <message>
      <source>Set column to leave them out.</source>
      <translation>이를 제외하려면 column을 설정하세요.</translation>
    </message>
    <message>
      <source>plus {0}</source>
      <translation>및 {0}</translation>
    </message>
    <message>
      <source>{0}: {1} is an intensity, but does not say per what.</source>
      <translation>{0}: {1}은(는) 강우강도이지만 시간 단위가 없습니다.</translation>
    </message>
    <message>
      <source>Set units, such as mm/h.</source>
      <translation>units를 설정하세요(예: mm/h).</translation>
    </message>
    <message>
      <source>{0}: {1} gives no unit.</source>
      <translation>{0}: {1}에 단위가 없습니다.</translation>
    </message>
    <message>
      <source>Set units to one of {0}.</source>
      <translation>units를 {0} 중 하나로 설정하세요.</translation>
    </message>
    <message>
      <source>tips gathered into {0} steps,</source>
      <translation>전도 기록을 {0} 간격으로 집계,</translation>
    </message>
    <message>
      <source>Each hour's rain is that of its routine report.</source>
      <translation>각 시간의 강우량은 정시 관측 보고의 값입니다.</translation>
    </message>
    <message>
      <source>The reports between repeat part of it.</source>
      <translation>그 사이의 보고에는 이 값의 일부가 중복됩니다.</translation>
    </message>
    <message>
      <source>depth per interval</source>
      <translation>구간별 강우량</translation>
    </message>
    <message>
      <source>a running total</source>
      <translation>누적값</translation>
    </message>
    <message>
      <source>Readings that cover several days, and are spread over them: {0}.</source>
      <translation>여러 날에 걸쳐 있어 해당 기간에 나누어 배분한 관측값: {0}.</translation>
    </message>
    <message>
      <source>{0} has an hour twice in a night when clocks go back.</source>
      <translation>{0}에는 서머타임이 끝나는 밤에 같은 시각이 두 번 있습니다.</translation>
    </message>
    <message>
      <source>Both are kept, and the summer's times are moved one hour back, to standard time.</source>
      <translation>둘 다 유지하고, 서머타임 시각은 한 시간 되돌려 표준시에 맞춥니다.</translation>
    </message>
    <message>
      <source>{0} logs tips, so it cannot show gaps: time without a tip is taken as dry.</source>
      <translation>{0}은(는) 전도 기록이므로 결측을 알 수 없습니다. 전도가 없는 시간은 무강우로 간주합니다.</translation>
    </message>
    <message>
      <source>builds up through each hour, so a report may repeat the rain of the one before</source>
      <translation>매시간 안에서 누적되므로 직전 보고의 강우량이 중복될 수 있습니다</translation>
    </message>
    <message>
      <source>never falls within a day, so it may be a running total, as in ERA5-Land</source>
      <translation>하루 안에서 줄어들지 않으므로 ERA5-Land처럼 누적값일 수 있습니다</translation>
    </message>
    <message>
      <source>is named as a running total, but its values often fall</source>
      <translation>이름은 누적값이지만 값이 자주 줄어듭니다</translation>
    </message>
    <message>
      <source>hardly ever falls, so it may be a running total</source>
      <translation>거의 줄어들지 않으므로 누적값일 수 있습니다</translation>
    </message>
    <message>
      <source>{0}: the rain {1}.</source>
      <translation>{0}: 강우량이 {1}.</translation>
    </message>
    <message>
      <source>It is taken as depth per row; set cumulative to true if it is a total.</source>
      <translation>행별 강우량으로 간주합니다. 누적값이면 cumulative를 true로 설정하세요.</translation>
    </message>
    <message>
      <source>Set cumulative to true or false (--cumulative, --no-cumulative).</source>
      <translation>cumulative를 true 또는 false로 설정하세요(--cumulative, --no-cumulative).</translation>
    </message>
    <message>
      <source>rows {0} and {1}</source>
      <translation>{0}행과 {1}행</translation>
    </message>
    <message>
      <source>Rows that repeat a time are counted once: {0}.</source>
      <translation>시각이 중복된 행은 한 번만 셉니다: {0}.</translation>
    </message>
    <message>
      <source>{0}: {1} seems to hold sums over {2}, but its rows are {3} apart.</source>
      <translation>{0}: {1}은(는) {2} 동안의 합계로 보이지만 행 간격은 {3}입니다.</translation>
    </message>
    <message>
      <source>Choose another column, or set units to {0} if each row has only its own rain.</source>
      <translation>다른 열을 선택하거나, 각 행에 그 행의 강우량만 있다면 units를 {0}(으)로 설정하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} seems to hold the rain of {2}, but its rows are {3} apart.</source>
      <translation>{0}: {1}은(는) {2} 동안의 강우량으로 보이지만 행 간격은 {3}입니다.</translation>
    </message>
    <message>
      <source>Set units to "{0}" to let each stand for its whole step, or to {1} if it has all the step's rain.</source>
      <translation>각 값이 해당 간격 전체를 대표하게 하려면 units를 "{0}"(으)로, 그 간격의 총강우량이라면 {1}(으)로 설정하세요.</translation>
    </message>
    <message>
      <source>{0} has one row, which does not say how long its rain lasted.</source>
      <translation>{0}에는 행이 하나뿐이어서 강우 지속시간을 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Add a row of 0 at its start.</source>
      <translation>시작 시각에 값이 0인 행을 추가하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} holds no values after the start.</source>
      <translation>{0}: {1}에는 시작 이후의 값이 없습니다.</translation>
    </message>
    <message>
      <source>{0} has rain at hour 0, so each time is taken as the start of its interval.</source>
      <translation>{0}에는 0시간째에 강우가 있으므로 각 시각을 해당 구간의 시작으로 간주합니다.</translation>
    </message>
    <message>
      <source>{0}, {1}: {2} appears twice with different rain.</source>
      <translation>{0}, {1}: {2}이(가) 서로 다른 강우량으로 두 번 나옵니다.</translation>
    </message>
    <message>
      <source>If the file holds several stations, name their column station; if the clocks went back, add the zone to the times.</source>
      <translation>파일에 여러 관측소가 있으면 해당 열의 이름을 station으로 지정하고, 서머타임이 끝난 경우라면 시각에 시간대를 추가하세요.</translation>
    </message>
    <message>
      <source>{0}: {1}, read in {2}, gives {3} mm in the {4} to {5}, more than has ever been measured.</source>
      <translation>{0}: {1}을(를) {2} 단위로 읽으면 {5}까지 {4} 동안 {3} mm로, 역대 관측 최댓값을 넘습니다.</translation>
    </message>
    <message>
      <source>{0} Is it in {1}?</source>
      <translation>{0} 단위가 {1}입니까?</translation>
    </message>
    <message>
      <source>Set units.</source>
      <translation>units를 설정하세요.</translation>
    </message>
    <message>
      <source>{0} Is it a code for a missing value, a running total, or in 0.1 mm?</source>
      <translation>{0} 결측값 코드나 누적값이거나, 0.1 mm 단위입니까?</translation>
    </message>
    <message>
      <source>{0}: {1}, read in {2}, never reaches 0.005 mm.</source>
      <translation>{0}: {1}을(를) {2} 단위로 읽으면 한 번도 0.005 mm에 이르지 않습니다.</translation>
    </message>
    <message>
      <source>Is it in m/s or m?</source>
      <translation>단위가 m/s 또는 m입니까?</translation>
    </message>
    <message>
      <source>cannot read the time "{0}"</source>
      <translation>시각 "{0}"을(를) 읽을 수 없습니다</translation>
    </message>
    <message>
      <source>the time is blank</source>
      <translation>시각이 비어 있습니다</translation>
    </message>
    <message>
      <source>Use a form such as 2022-08-08 21:00, or hours from the start.</source>
      <translation>2022-08-08 21:00 같은 형식이나 시작부터의 경과 시간을 사용하세요.</translation>
    </message>
    <message>
      <source>{0} has no times that can be read.</source>
      <translation>{0}에는 읽을 수 있는 시각이 없습니다.</translation>
    </message>
    <message>
      <source>Use a form such as 2022-08-08 21:00.</source>
      <translation>2022-08-08 21:00 같은 형식을 사용하세요.</translation>
    </message>
    <message>
      <source>Text, totals and days of no calendar that were left out: {0}.</source>
      <translation>제외한 텍스트, 합계 및 달력에 없는 날짜: {0}.</translation>
    </message>
    <message>
      <source>{0}: column {1} holds no dates that can be read.</source>
      <translation>{0}: {1} 열에는 읽을 수 있는 날짜가 없습니다.</translation>
    </message>
    <message>
      <source>{0} has no column of times.</source>
      <translation>{0}에는 시각 열이 없습니다.</translation>
    </message>
    <message>
      <source>Give dates such as 2022-08-08 21:00, or hours in a column time_h.</source>
      <translation>2022-08-08 21:00 같은 날짜를 입력하거나 time_h 열에 경과 시간을 입력하세요.</translation>
    </message>
    <message>
      <source>{0}: the times in column {1} start again, and have no dates.</source>
      <translation>{0}: {1} 열의 시각이 처음부터 다시 시작되는데 날짜가 없습니다.</translation>
    </message>
    <message>
      <source>Add the dates.</source>
      <translation>날짜를 추가하세요.</translation>
    </message>
    <message>
      <source>The times are read as a spreadsheet's day numbers.</source>
      <translation>시각을 스프레드시트의 날짜 일련번호로 읽습니다.</translation>
    </message>
    <message>
      <source>The times are read as Unix time.</source>
      <translation>시각을 Unix 시간으로 읽습니다.</translation>
    </message>
    <message>
      <source>{0} has years but no whole dates.</source>
      <translation>{0}에는 연도만 있고 완전한 날짜가 없습니다.</translation>
    </message>
    <message>
      <source>Give each row its date, and one value of rain.</source>
      <translation>각 행에 날짜와 강우량 값 하나를 입력하세요.</translation>
    </message>
    <message>
      <source>{0}: column {1} does not give its unit.</source>
      <translation>{0}: {1} 열에 단위가 없습니다.</translation>
    </message>
    <message>
      <source>Name it time_h or time_min.</source>
      <translation>이름을 time_h 또는 time_min으로 지정하세요.</translation>
    </message>
    <message>
      <source>{0} has no header; its first column is taken as hours from the start.</source>
      <translation>{0}에는 머리글이 없어 첫 열을 시작부터의 경과 시간으로 간주합니다.</translation>
    </message>
    <message>
      <source>{0}: the rain is "{1}", which is not a number.</source>
      <translation>{0}: 강우량 "{1}"은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>the file speaks of "{0}" and not of rain</source>
      <translation>파일에 강우가 아닌 "{0}"이(가) 언급되어 있습니다</translation>
    </message>
    <message>
      <source>it is never dry</source>
      <translation>무강우 기간이 전혀 없습니다</translation>
    </message>
    <message>
      <source>{0}: column {1} may not be rain, since {2}.</source>
      <translation>{0}: {1} 열은 강우량이 아닐 수 있습니다. 이유: {2}.</translation>
    </message>
    <message>
      <source>If it is, confirm it with the column setting.</source>
      <translation>강우량이 맞다면 column 설정으로 지정하세요.</translation>
    </message>
    <message>
      <source>{0} mixes the units {1}.</source>
      <translation>{0}에는 {1} 단위가 섞여 있습니다.</translation>
    </message>
    <message>
      <source>Give all the rain in one.</source>
      <translation>모든 강우량을 한 단위로 입력하세요.</translation>
    </message>
    <message>
      <source>{0} seems to count a gauge's tips.</source>
      <translation>{0}은(는) 우량계의 전도 횟수로 보입니다.</translation>
    </message>
    <message>
      <source>Give the size of one with tip_mm (--tip-mm), such as 0.2 or 0.254.</source>
      <translation>1회 전도량을 tip_mm(--tip-mm)에 0.2 또는 0.254처럼 지정하세요.</translation>
    </message>
    <message>
      <source>{0} gives no unit, and may be in inches.</source>
      <translation>{0}에는 단위가 없으며 인치 단위일 수 있습니다.</translation>
    </message>
    <message>
      <source>Set units to mm, in or "0.1 mm".</source>
      <translation>units를 mm, in 또는 "0.1 mm"로 설정하세요.</translation>
    </message>
    <message>
      <source>{0} gives no unit, and the text above it speaks of {1}.</source>
      <translation>{0}에는 단위가 없고, 그 위의 텍스트에는 {1}이(가) 언급되어 있습니다.</translation>
    </message>
    <message>
      <source>{0} gives no unit, and has a model's many decimals, so it may be a rate.</source>
      <translation>{0}에는 단위가 없고 모델 출력처럼 소수 자릿수가 많아 강우강도일 수 있습니다.</translation>
    </message>
    <message>
      <source>Set units to mm or mm/h.</source>
      <translation>units를 mm 또는 mm/h로 설정하세요.</translation>
    </message>
    <message>
      <source>{0} gives no unit, and is taken as mm per row.</source>
      <translation>{0}에는 단위가 없어 행별 mm로 간주합니다.</translation>
    </message>
    <message>
      <source>Set units if it is not.</source>
      <translation>그렇지 않으면 units를 설정하세요.</translation>
    </message>
    <message>
      <source>In inches it would be 25 times as much.</source>
      <translation>인치 단위라면 25배가 됩니다.</translation>
    </message>
    <message>
      <source>scale is {0}; it must be 0 to 10.</source>
      <translation>scale 값이 {0}입니다. 0~10이어야 합니다.</translation>
    </message>
    <message>
      <source>For 20 % more rain, give 1.2.</source>
      <translation>강우량을 20 % 늘리려면 1.2를 입력하세요.</translation>
    </message>
    <message>
      <source>Scaled by {0}, to {1} mm.</source>
      <translation>{0}배 하여 {1} mm로 조정했습니다.</translation>
    </message>
    <message>
      <source>dry_tail_h is {0}; it must be 0 to {1}.</source>
      <translation>dry_tail_h 값이 {0}입니다. 0~{1} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>Then {0} without rain.</source>
      <translation>이후 {0} 동안 무강우입니다.</translation>
    </message>
    <message>
      <source>{0} has {1} places over the DEM and {2} intervals; the limit on their product is {3}.</source>
      <translation>{0}에는 DEM 범위 내 지점 {1}개와 구간 {2}개가 있습니다. 두 수의 곱은 최대 {3}입니다.</translation>
    </message>
    <message>
      <source>Cut the period with start and end, or use coarser rain.</source>
      <translation>start와 end로 기간을 줄이거나 해상도가 더 낮은 강우 자료를 사용하세요.</translation>
    </message>
    <message>
      <source>jan ene gen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>feb fev</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mar mrz mae mrt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>apr abr avr</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>may mai mei mag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>jun giu</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>jul lug</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>aug ago agu aou</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sep set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>oct okt out ott</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dec dez dic des</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two-digit years are read as {0} to {1}.</source>
      <translation>두 자리 연도는 {0}~{1}년으로 읽습니다.</translation>
    </message>
    <message>
      <source>For another century, write them in full.</source>
      <translation>다른 세기라면 연도를 네 자리로 쓰세요.</translation>
    </message>
    <message>
      <source>{0}: the date {1} may be {2} or {3}.</source>
      <translation>{0}: 날짜 {1}은(는) {2}일 수도, {3}일 수도 있습니다.</translation>
    </message>
    <message>
      <source>Set date_order to {0} or {1}.</source>
      <translation>date_order를 {0} 또는 {1}(으)로 설정하세요.</translation>
    </message>
    <message>
      <source>Dates are read as {0}.</source>
      <translation>날짜를 {0} 형식으로 읽습니다.</translation>
    </message>
    <message>
      <source>a rain grid</source>
      <translation>강우 격자</translation>
    </message>
    <message>
      <source>a rain file</source>
      <translation>강우 파일</translation>
    </message>
    <message>
      <source>a design storm</source>
      <translation>설계강우</translation>
    </message>
    <message>
      <source>The rain comes from {0}, which has no use for {1}.</source>
      <translation>강우를 {0}에서 가져오므로 {1}은(는) 쓰이지 않습니다.</translation>
    </message>
    <message>
      <source>Keep one source.</source>
      <translation>자료원을 하나만 남기세요.</translation>
    </message>
    <message>
      <source>event is {0}, but the record has {1}.</source>
      <translation>event 값이 {0}이지만 기록에 있는 것은 {1}입니다.</translation>
    </message>
    <message>
      <source>Event {0} of {1}, counted from the wettest.</source>
      <translation>강우량이 많은 순으로 강우사상 {1}개 중 {0}번째입니다.</translation>
    </message>
    <message>
      <source>In the warm-up: {0}</source>
      <translation>예비 계산 기간: {0}</translation>
    </message>
    <message>
      <source>runs from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The record holds only {0} of the {1} days of warm-up.</source>
      <translation>기록에는 예비 계산 {1}일 중 {0}일만 있습니다.</translation>
    </message>
    <message>
      <source>If the rest was wetter than the scenario's start, slopes will look safer than they are.</source>
      <translation>나머지 기간이 시나리오의 초기 상태보다 습윤했다면 사면이 실제보다 안전해 보입니다.</translation>
    </message>
    <message>
      <source>Warm-up: {0} mm in the {1} before.</source>
      <translation>예비 계산: 직전 {1} 동안 {0} mm.</translation>
    </message>
    <message>
      <source>The total stands at {0} mm in the first row; that is taken as its starting point, not as rain.</source>
      <translation>첫 행의 누적값은 {0} mm이며, 이를 강우가 아닌 시작값으로 간주합니다.</translation>
    </message>
    <message>
      <source>The total starts again from zero {0} times.</source>
      <translation>누적값이 {0}번 0부터 다시 시작합니다.</translation>
    </message>
    <message>
      <source>{0} m on noses to {1} m in hollows</source>
      <translation>볼록부 {0} m에서 오목부 {1} m까지</translation>
    </message>
    <message>
      <source>{0} m up to {1}°, {2} m from {3}°</source>
      <translation>{1}° 이하 {0} m, {3}° 이상 {2} m</translation>
    </message>
    <message>
      <source>Assumed{0}, and not measured: {1}.</source>
      <translation>측정하지 않고 가정한 값{0}: {1}.</translation>
    </message>
    <message>
      <source>, by zone</source>
      <translation>, 구역별</translation>
    </message>
    <message>
      <source>Most worth measuring: {0}.</source>
      <translation>측정할 가치가 가장 큰 항목: {0}.</translation>
    </message>
    <message>
      <source>It gives {0} of the variance of FS where failure is in doubt.</source>
      <translation>파괴 여부가 불확실한 곳에서 안전율 분산의 {0}을(를) 차지합니다.</translation>
    </message>
    <message>
      <source>FS 1.5 or more</source>
      <translation>FS 1.5 이상</translation>
    </message>
    <message>
      <source>FS 1.2 to 1.5</source>
      <translation>FS 1.2~1.5</translation>
    </message>
    <message>
      <source>FS 1.0 to 1.2</source>
      <translation>FS 1.0~1.2</translation>
    </message>
    <message>
      <source>Fails in the storm</source>
      <translation>호우 중 파괴</translation>
    </message>
    <message>
      <source>Below 1 before the rain (doubt the inputs)</source>
      <translation>강우 전부터 1 미만(입력값 확인 필요)</translation>
    </message>
    <message>
      <source>Cannot resume, because the inputs have changed: {0}.</source>
      <translation>입력이 변경되어 재개할 수 없습니다: {0}.</translation>
    </message>
    <message>
      <source>Run without --resume to start again.</source>
      <translation>처음부터 다시 하려면 --resume 없이 실행하세요.</translation>
    </message>
    <message>
      <source>The maps are finished, and are in {0}.</source>
      <translation>지도는 완성되었으며 {0}에 있습니다.</translation>
    </message>
    <message>
      <source>Files that you put in the earlier result are still in {0}: {1}.</source>
      <translation>이전 결과에 넣어 둔 파일은 아직 {0}에 있습니다: {1}.</translation>
    </message>
    <message>
      <source>Another program may have its files open.</source>
      <translation>다른 프로그램에서 그 파일을 열고 있을 수 있습니다.</translation>
    </message>
    <message>
      <source>{0} The maps are finished, and are in {1}.</source>
      <translation>{0} 지도는 완성되었으며 {1}에 있습니다.</translation>
    </message>
    <message>
      <source>Move them before you run again.</source>
      <translation>다시 실행하기 전에 옮기세요.</translation>
    </message>
    <message>
      <source>{0} is in the way, and is not RainSlope's.</source>
      <translation>{0}이(가) 이미 있으며, RainSlope가 만든 것이 아닙니다.</translation>
    </message>
    <message>
      <source>Move it, or choose another folder.</source>
      <translation>이를 옮기거나 다른 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>The run needs up to {0} at {1}, and only {2} is free.</source>
      <translation>실행하려면 {1}에 최대 {0}이(가) 필요하지만 여유 공간은 {2}뿐입니다.</translation>
    </message>
    <message>
      <source>Free some space, choose another disk, or save fewer maps with [output] every_h.</source>
      <translation>공간을 확보하거나, 다른 디스크를 선택하거나, [output] every_h로 저장할 지도 수를 줄이세요.</translation>
    </message>
    <message>
      <source>{0} exists and is not a RainSlope result, so it is left alone.</source>
      <translation>{0}이(가) 이미 있고 RainSlope 결과가 아니므로 그대로 둡니다.</translation>
    </message>
    <message>
      <source>Choose a new or empty folder.</source>
      <translation>새 폴더나 빈 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>Cannot write to {0}: it is read-only.</source>
      <translation>{0}에 쓸 수 없습니다: 읽기 전용입니다.</translation>
    </message>
    <message>
      <source>{0} cannot be replaced while it is the current folder or a mount point.</source>
      <translation>{0}이(가) 현재 폴더이거나 마운트 지점이면 교체할 수 없습니다.</translation>
    </message>
    <message>
      <source>Choose a folder inside it.</source>
      <translation>그 안의 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>{0} cannot be a result's folder.</source>
      <translation>{0}은(는) 결과 폴더로 사용할 수 없습니다.</translation>
    </message>
    <message>
      <source>Choose another folder, or close the programs that hold its files open.</source>
      <translation>다른 폴더를 선택하거나 그 안의 파일을 열고 있는 프로그램을 닫으세요.</translation>
    </message>
    <message>
      <source>Free some space, then continue with --resume.</source>
      <translation>공간을 확보한 뒤 --resume으로 계속하세요.</translation>
    </message>
    <message>
      <source>Cannot write to {0}: {1}. {2}</source>
      <translation>{0}에 쓸 수 없습니다: {1}. {2}</translation>
    </message>
    <message>
      <source>Another run is writing to {0}.</source>
      <translation>다른 실행이 {0}에 쓰고 있습니다.</translation>
    </message>
    <message>
      <source>Wait for it, or choose another folder.</source>
      <translation>끝날 때까지 기다리거나 다른 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>Flags: 1 input missing, 2 outside a tested range, 4 not solved, 8 outside the area</source>
      <translation>플래그: 1 입력 누락, 2 시험 범위 밖, 4 해석 실패, 8 대상 지역 밖</translation>
    </message>
    <message>
      <source>Look first: the worst 1 %</source>
      <translation>우선 확인: 위험 상위 1 %</translation>
    </message>
    <message>
      <source>The worst 5 %</source>
      <translation>위험 상위 5 %</translation>
    </message>
    <message>
      <source>The worst 15 %</source>
      <translation>위험 상위 15 %</translation>
    </message>
    <message>
      <source>The worst 35 %</source>
      <translation>위험 상위 35 %</translation>
    </message>
    <message>
      <source>Not ranked, and not known to be safe</source>
      <translation>순위 없음(안전이 확인된 것은 아님)</translation>
    </message>
    <message>
      <source>The probability ranks the ground.</source>
      <translation>확률은 지반의 위험 순위를 나타냅니다.</translation>
    </message>
    <message>
      <source>It is no forecast of how much will slide: real storms move far less.</source>
      <translation>얼마나 무너질지에 대한 예측은 아닙니다. 실제 호우에서 무너지는 범위는 훨씬 작습니다.</translation>
    </message>
    <message>
      <source>{0} has no map {1}.</source>
      <translation>{0}에는 {1} 지도가 없습니다.</translation>
    </message>
    <message>
      <source>Its maps are {0}.</source>
      <translation>포함된 지도는 {0}입니다.</translation>
    </message>
    <message>
      <source>{0} has the bands 1 to {1}, and no band {2}.</source>
      <translation>{0}에는 밴드 1~{1}만 있고 밴드 {2}은(는) 없습니다.</translation>
    </message>
    <message>
      <source>{0} is missing or has been changed.</source>
      <translation>{0}이(가) 없거나 변경되었습니다.</translation>
    </message>
    <message>
      <source>{0} is not a RainSlope result: it has no {1} of one.</source>
      <translation>{0}은(는) RainSlope 결과가 아닙니다: 결과에 있어야 할 {1}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>{0} is a result of format {1}; this release reads format {2}.</source>
      <translation>{0}은(는) 형식 {1}의 결과입니다. 이 버전은 형식 {2}을(를) 읽습니다.</translation>
    </message>
    <message>
      <source>{0} is a result of {1}, and this needs one of {2}.</source>
      <translation>{0}은(는) {1}의 결과이지만 여기에는 {2}의 결과가 필요합니다.</translation>
    </message>
    <message>
      <source>{0} must end in one of {1}.</source>
      <translation>{0}은(는) {1} 중 하나로 끝나야 합니다.</translation>
    </message>
    <message>
      <source>Cannot write {0}: its folder does not exist.</source>
      <translation>{0}을(를) 쓸 수 없습니다: 폴더가 없습니다.</translation>
    </message>
    <message>
      <source>{0} is an input of this result, so it is left alone.</source>
      <translation>{0}은(는) 이 결과의 입력이므로 그대로 둡니다.</translation>
    </message>
    <message>
      <source>Choose another name.</source>
      <translation>다른 이름을 선택하세요.</translation>
    </message>
    <message>
      <source>{0} is part of a result, so it is left alone.</source>
      <translation>{0}은(는) 결과의 일부이므로 그대로 둡니다.</translation>
    </message>
    <message>
      <source>Choose another name or folder.</source>
      <translation>다른 이름이나 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>An input is missing</source>
      <translation>입력 누락</translation>
    </message>
    <message>
      <source>Void ratio outside the tested range</source>
      <translation>간극비가 시험 범위 밖</translation>
    </message>
    <message>
      <source>Not solved</source>
      <translation>해석 실패</translation>
    </message>
    <message>
      <source>Not solved, and outside the tested range</source>
      <translation>해석 실패, 시험 범위 밖</translation>
    </message>
    <message>
      <source>Outside the study area</source>
      <translation>대상 지역 밖</translation>
    </message>
    <message>
      <source>It says what each class of {0} means, unless polygons hold the values in their own fields.</source>
      <translation>폴리곤의 자체 필드에 값이 없는 경우, 이것으로 {0}의 각 분류가 뜻하는 바를 정합니다.</translation>
    </message>
    <message>
      <source>A raster or polygons must say where the rows of {0} lie.</source>
      <translation>{0}의 각 행에 해당하는 위치를 래스터나 폴리곤으로 지정해야 합니다.</translation>
    </message>
    <message>
      <source>The scenario's {0} wins over the values in {1}.</source>
      <translation>시나리오의 {0}이(가) {1}의 값보다 우선합니다.</translation>
    </message>
    <message>
      <source>cover_legend says what its codes mean.</source>
      <translation>각 코드의 의미는 cover_legend로 지정합니다.</translation>
    </message>
    <message>
      <source>The scenario's root_cohesion_kpa wins over the typical values of the land cover.</source>
      <translation>시나리오의 root_cohesion_kpa가 토지피복의 대표값보다 우선합니다.</translation>
    </message>
    <message>
      <source>{0} may give only {1}; it has {2}.</source>
      <translation>{0}에는 {1}만 지정할 수 있지만 {2}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>ks {0} (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cr {0} (kPa)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>soil_depth {0} (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unit_weight {0} (kg/m3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dry density gives a void ratio of {0}; it must be 0.1 to 5.</source>
      <translation>건조밀도로 구한 간극비가 {0}입니다. 0.1~5여야 합니다.</translation>
    </message>
    <message>
      <source>theta_r ({0}) must be at least 0.01 below theta_s ({1}).</source>
      <translation>theta_r({0})은 theta_s({1})보다 0.01 이상 작아야 합니다.</translation>
    </message>
    <message>
      <source>pore_connectivity is {0}, but for this curve it must be at least {1}, or the drying soil would conduct more than its share of water-filled pores.</source>
      <translation>pore_connectivity 값이 {0}이지만 이 곡선에서는 {1} 이상이어야 합니다. 그렇지 않으면 건조되는 흙의 투수성이 물로 찬 간극의 비율보다 커집니다.</translation>
    </message>
    <message>
      <source>antecedent_mm_day is 0, so there is no steady state to start from.</source>
      <translation>antecedent_mm_day가 0이므로 초기 조건으로 삼을 정상상태가 없습니다.</translation>
    </message>
    <message>
      <source>Give water_table_m, or some rain.</source>
      <translation>water_table_m 또는 강우량을 지정하세요.</translation>
    </message>
    <message>
      <source>With sealed bedrock and no lateral drainage the antecedent rain has no way out, so there is no steady state to start from.</source>
      <translation>기반암이 불투수이고 측방 배수가 없으면 선행강우가 빠져나갈 곳이 없어 초기 조건으로 삼을 정상상태가 없습니다.</translation>
    </message>
    <message>
      <source>Give water_table_m.</source>
      <translation>water_table_m을 지정하세요.</translation>
    </message>
    <message>
      <source>Zone {0}:</source>
      <translation>구역 {0}:</translation>
    </message>
    <message>
      <source>A family's curve is estimated from it, or from porosity or dry_density_g_cm3.</source>
      <translation>흙 계열의 곡선은 이 값이나 porosity 또는 dry_density_g_cm3로 추정합니다.</translation>
    </message>
    <message>
      <source>{0} gives no {1} curve.</source>
      <translation>{0}에는 {1} 곡선이 없습니다.</translation>
    </message>
    <message>
      <source>Give {0}.</source>
      <translation>{0}을(를) 지정하세요.</translation>
    </message>
    <message>
      <source>The soil's curve needs family and void_ratio, a preset, or else {0}.</source>
      <translation>흙의 곡선에는 family와 void_ratio, preset, 또는 {0}이(가) 필요합니다.</translation>
    </message>
    <message>
      <source>ks_void_ratio scales ks to it.</source>
      <translation>ks_void_ratio는 ks를 이 값에 맞게 환산합니다.</translation>
    </message>
    <message>
      <source>coefficient of variation|cov|cv</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} has no column named {1}.</source>
      <translation>{0}에는 이름이 {1}인 열이 없습니다.</translation>
    </message>
    <message>
      <source>Its header is: {0}.</source>
      <translation>머리글은 다음과 같습니다: {0}.</translation>
    </message>
    <message>
      <source>Map every</source>
      <translation>지도 저장 간격</translation>
    </message>
    <message>
      <source>Time between saved maps. The least FS is looked for at least hourly all the same.</source>
      <translation>지도를 저장하는 시간 간격입니다. 최소 안전율은 이와 관계없이 적어도 매시간 찾습니다.</translation>
    </message>
    <message>
      <source>Shallowest slip</source>
      <translation>최소 활동면 깊이</translation>
    </message>
    <message>
      <source>Slips are looked for from this depth down.</source>
      <translation>이 깊이부터 아래로 활동면을 찾습니다.</translation>
    </message>
    <message>
      <source>Save the soil water</source>
      <translation>토양 수분 저장</translation>
    </message>
    <message>
      <source>Writes state.tif, from which the next run can continue.</source>
      <translation>다음 실행에서 이어서 계산할 수 있도록 state.tif를 저장합니다.</translation>
    </message>
    <message>
      <source>Nodes</source>
      <translation>절점 수</translation>
    </message>
    <message>
      <source>Nodes in each column. By default 16 to 256, chosen by depth and soil.</source>
      <translation>각 토주의 절점 수입니다. 기본값은 깊이와 흙에 따라 16~256에서 정해집니다.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>두께</translation>
    </message>
    <message>
      <source>Of a horizon. The last reaches to the soil depth.</source>
      <translation>토층의 두께입니다. 마지막 토층은 토심까지 이어집니다.</translation>
    </message>
    <message>
      <source>The polygons of {0} hold {1}.</source>
      <translation>{0}의 폴리곤에는 {1}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>No field tells their {0}s apart, so add one with a name or a number for each.</source>
      <translation>{0}을(를) 구분하는 필드가 없으므로 각각의 이름이나 번호를 담은 필드를 추가하세요.</translation>
    </message>
    <message>
      <source>{0} gives its own values for each {1}, in the fields {2}.</source>
      <translation>{0}은(는) {2} 필드에 {1}별 자체 값을 담고 있습니다.</translation>
    </message>
    <message>
      <source>{0}: the field {1} is not a soil key, and is not used.{2}</source>
      <translation>{0}: {1} 필드는 토질 키가 아니므로 사용하지 않습니다.{2}</translation>
    </message>
    <message>
      <source>{0}: the field {1} is not used, since no air entry or alpha stands beside it.</source>
      <translation>{0}: 공기함입치나 alpha가 함께 없으므로 {1} 필드는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>{0}: the field {1} is not used.</source>
      <translation>{0}: {1} 필드는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>Its values are no {0}.</source>
      <translation>그 값은 {0}이(가) 아닙니다.</translation>
    </message>
    <message>
      <source>{0}: the field {1} is cut short, and may be a mean, a minimum or a maximum.</source>
      <translation>{0}: {1} 필드는 이름이 잘려 평균, 최솟값, 최댓값 중 무엇인지 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Use short names, such as c_min_kpa and phi_max.</source>
      <translation>c_min_kpa, phi_max처럼 짧은 이름을 사용하세요.</translation>
    </message>
    <message>
      <source>{0}: polygons {1} and {2} are both of {3} {4}, but their {5} is {6} and {7}.</source>
      <translation>{0}: 폴리곤 {1}과(와) {2}은(는) 모두 {3} {4}에 속하지만 {5} 값이 각각 {6}, {7}입니다.</translation>
    </message>
    <message>
      <source>Make them agree, or set {0}_field to a field that tells them apart.</source>
      <translation>값을 일치시키거나 {0}_field를 둘을 구분하는 필드로 설정하세요.</translation>
    </message>
    <message>
      <source>{0}: the deviation of {1} is below 0.</source>
      <translation>{0}: {1}의 편차가 0보다 작습니다.</translation>
    </message>
    <message>
      <source>Correct it.</source>
      <translation>수정하세요.</translation>
    </message>
    <message>
      <source>{0}: the cv of {1} is {2}; it must be 0 to {3}.</source>
      <translation>{0}: {1}의 cv가 {2}입니다. 0~{3} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>{0}: the sd of {1} is {2}; it must be 0 to {3}.</source>
      <translation>{0}: {1}의 sd가 {2}입니다. 0~{3} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>{0}: the range of {1} has only one end.</source>
      <translation>{0}: {1}의 범위에 한쪽 끝값만 있습니다.</translation>
    </message>
    <message>
      <source>Give both, which may be the same.</source>
      <translation>양쪽 값을 모두 입력하세요. 두 값이 같아도 됩니다.</translation>
    </message>
    <message>
      <source>{0}: {1} runs from {2} down to {3}.</source>
      <translation>{0}: {1}의 범위가 {2}에서 {3}(으)로 거꾸로 되어 있습니다.</translation>
    </message>
    <message>
      <source>Write both in full, the lower first.</source>
      <translation>두 값을 생략 없이 작은 값부터 쓰세요.</translation>
    </message>
    <message>
      <source>{0}: {1} is 0 to {2}, which may be a layer's top and bottom, or a range.</source>
      <translation>{0}: {1} 값이 0~{2}인데, 층의 상단과 하단일 수도 있고 범위일 수도 있습니다.</translation>
    </message>
    <message>
      <source>Give one number.</source>
      <translation>숫자 하나만 입력하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} is not a key that can be a raster.{2}</source>
      <translation>{0}: {1}은(는) 래스터로 지정할 수 있는 키가 아닙니다.{2}</translation>
    </message>
    <message>
      <source>{0}: {1} is not a unit known for {2}.</source>
      <translation>{0}: {1}은(는) {2}에 쓸 수 있는 단위가 아닙니다.</translation>
    </message>
    <message>
      <source>Write one such as {0}.</source>
      <translation>{0} 같은 단위를 쓰세요.</translation>
    </message>
    <message>
      <source>{0} gives {1} in {2}, but that is only for a raster.</source>
      <translation>{0}에서 {1}의 단위를 {2}(으)로 지정했지만 이는 래스터에만 적용됩니다.</translation>
    </message>
    <message>
      <source>Give the number in {0}, and remove its line under [units].</source>
      <translation>숫자를 {0} 단위로 입력하고 [units] 아래의 해당 줄을 삭제하세요.</translation>
    </message>
    <message>
      <source>no unit</source>
      <translation>단위 없음</translation>
    </message>
    <message>
      <source>The scenario</source>
      <translation>시나리오</translation>
    </message>
    <message>
      <source>{0} has format = {1}; this release reads format {2}.</source>
      <translation>{0}은(는) format = {1}입니다. 이 버전은 형식 {2}을(를) 읽습니다.</translation>
    </message>
    <message>
      <source>It belongs under [{0}].</source>
      <translation>[{0}] 아래에 있어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} is not a section of a scenario.{2}</source>
      <translation>{0}: {1}은(는) 시나리오의 섹션이 아닙니다.{2}</translation>
    </message>
    <message>
      <source>{0}: {1} is missing. {2}</source>
      <translation>{0}: {1}이(가) 없습니다. {2}</translation>
    </message>
    <message>
      <source>{0}: {1} is not a key.{2}</source>
      <translation>{0}: {1}은(는) 유효한 키가 아닙니다.{2}</translation>
    </message>
    <message>
      <source>The keys are {0}.</source>
      <translation>사용할 수 있는 키는 {0}입니다.</translation>
    </message>
    <message>
      <source>{0}: {1} belongs under [{2}].</source>
      <translation>{0}: {1}은(는) [{2}] 아래에 있어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} is the text "{2}".</source>
      <translation>{0}: {1} 값이 텍스트 "{2}"입니다.</translation>
    </message>
    <message>
      <source>Write a number with a decimal point and no quotes.</source>
      <translation>소수점은 마침표로 하고 따옴표 없이 숫자를 쓰세요.</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}, which is not a path.</source>
      <translation>{0}: {1} 값 {2}은(는) 경로가 아닙니다.</translation>
    </message>
    <message>
      <source>Write backslashes as / .</source>
      <translation>역슬래시 대신 / 를 쓰세요.</translation>
    </message>
    <message>
      <source>{0}: give 1 to {1} horizons, each under a line [[soil.horizon]].</source>
      <translation>{0}: 토층 1~{1}개를 각각 [[soil.horizon]] 줄 아래에 지정하세요.</translation>
    </message>
    <message>
      <source>{0}, horizon {1}: {2} is not a key of a horizon.{3}</source>
      <translation>{0}, 토층 {1}: {2}은(는) 토층의 키가 아닙니다.{3}</translation>
    </message>
    <message>
      <source>{0}: soil_depth_m as a rule needs a number for each of {1}; or for nose and hollow, and if you like scale_m.</source>
      <translation>{0}: soil_depth_m을 규칙으로 지정하려면 {1} 각각의 숫자, 또는 nose와 hollow의 숫자(scale_m은 선택)가 필요합니다.</translation>
    </message>
    <message>
      <source>{0}, {1} of the depth rule</source>
      <translation>{0}, 토심 규칙의 {1}</translation>
    </message>
    <message>
      <source>{0}: in soil_depth_m, {1} ({2}) must be less than {3} ({4}).</source>
      <translation>{0}: soil_depth_m에서 {1}({2})은(는) {3}({4})보다 작아야 합니다.</translation>
    </message>
    <message>
      <source>{0}: give each zone's assumed values under a line [assumed.zone.NAME].</source>
      <translation>{0}: 각 구역의 가정값은 [assumed.zone.NAME] 줄 아래에 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} is not a soil key.{2}</source>
      <translation>{0}: {1}은(는) 토질 키가 아닙니다.{2}</translation>
    </message>
    <message>
      <source>{0} is a table of FSLAM.</source>
      <translation>{0}은(는) FSLAM의 표입니다.</translation>
    </message>
    <message>
      <source>{0}: the columns {1} and {2} both give {3}.</source>
      <translation>{0}: {1} 열과 {2} 열이 모두 {3}을(를) 지정합니다.</translation>
    </message>
    <message>
      <source>{0}: the column {1} is only one end of a range, and is not used.</source>
      <translation>{0}: {1} 열은 범위의 한쪽 끝값뿐이므로 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>CN {0}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} has {1} zones; it needs 1 to {2}.</source>
      <translation>{0}에는 구역이 {1}개 있습니다. 1~{2}개여야 합니다.</translation>
    </message>
    <message>
      <source>{0}: the column {1} is not used, since it may be the angle at constant volume.</source>
      <translation>{0}: {1} 열은 일정체적 마찰각일 수 있으므로 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>If it is a coefficient of variation, name it phi cv (%).</source>
      <translation>변동계수라면 이름을 phi cv (%)로 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: column N looks like SPT blow counts.</source>
      <translation>{0}: N 열은 SPT 타격 횟수로 보입니다.</translation>
    </message>
    <message>
      <source>Name it spt_n if so, or vg_n if it is van Genuchten's n.</source>
      <translation>맞다면 이름을 spt_n으로, van Genuchten의 n이라면 vg_n으로 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} is "{2}", which is not a number.</source>
      <translation>{0}: {1} 값 "{2}"은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}, outside its range of {3} to {4}.</source>
      <translation>{0}: {1} 값이 {2}(으)로, 범위 {3}~{4}을(를) 벗어납니다.</translation>
    </message>
    <message>
      <source>The range is moved to lie around it.</source>
      <translation>이 값을 중심으로 범위를 옮깁니다.</translation>
    </message>
    <message>
      <source>, for ks the geometric mean</source>
      <translation>, ks는 기하평균</translation>
    </message>
    <message>
      <source>{0} gives ranges of {1}.</source>
      <translation>{0}에는 {1}이(가) 범위로 주어져 있습니다.</translation>
    </message>
    <message>
      <source>A run uses their midpoints{0}.</source>
      <translation>실행에는 범위의 중간값을 사용합니다{0}.</translation>
    </message>
    <message>
      <source>{0} gives the spreads of {1}, unless [uncertainty] states others.</source>
      <translation>[uncertainty]에 따로 지정하지 않으면 {1}의 변동폭은 {0}에서 가져옵니다.</translation>
    </message>
    <message>
      <source>{0}: {1} kPa is FSLAM's mark for water, in the classes {2}.</source>
      <translation>{0}: 분류 {2}의 {1} kPa는 FSLAM에서 수역을 나타내는 표시입니다.</translation>
    </message>
    <message>
      <source>They get no roots, so that no bank is drawn as safe for a code.</source>
      <translation>코드값 때문에 물가 사면이 안전하게 표시되지 않도록 이 분류에는 뿌리 효과를 적용하지 않습니다.</translation>
    </message>
    <message>
      <source>To leave them out, give [terrain] area.</source>
      <translation>이를 제외하려면 [terrain] area를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} names no {1}.</source>
      <translation>{0}에 {1}이(가) 지정되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>{0}: {1} {2} has other values in row {3}.</source>
      <translation>{0}: {1} {2}의 값이 {3}행에서는 다릅니다.</translation>
    </message>
    <message>
      <source>For horizons, add a column thickness_m.</source>
      <translation>토층을 나타내려면 thickness_m 열을 추가하세요.</translation>
    </message>
    <message>
      <source>{0}: zone {1} has {2} horizons; the limit is {3}.</source>
      <translation>{0}: 구역 {1}에 토층이 {2}개 있습니다. 최대 {3}개입니다.</translation>
    </message>
    <message>
      <source>{0}: column {1} needs its unit, as in alpha (1/cm) or alpha (1/kPa).</source>
      <translation>{0}: {1} 열에는 alpha (1/cm) 또는 alpha (1/kPa)처럼 단위가 필요합니다.</translation>
    </message>
    <message>
      <source>{0}: column {1} gives no unit.</source>
      <translation>{0}: {1} 열에 단위가 없습니다.</translation>
    </message>
    <message>
      <source>Name it {0}, or add one, as in {1} (cm/s).</source>
      <translation>이름을 {0}(으)로 지정하거나 {1} (cm/s)처럼 단위를 추가하세요.</translation>
    </message>
    <message>
      <source>{0}: column {1} gives no unit, and is taken as {2}.</source>
      <translation>{0}: {1} 열에 단위가 없어 {2}(으)로 간주합니다.</translation>
    </message>
    <message>
      <source>{0}: column {1} is in {2}, which is not a unit known for {3}.</source>
      <translation>{0}: {1} 열의 단위 {2}은(는) {3}에 쓸 수 있는 단위가 아닙니다.</translation>
    </message>
    <message>
      <source>Use {0}.</source>
      <translation>{0}을(를) 사용하세요.</translation>
    </message>
    <message>
      <source>{0}: the column {1} is not a soil key.{2}</source>
      <translation>{0}: {1} 열은 토질 키가 아닙니다.{2}</translation>
    </message>
    <message>
      <source>{0}: the column {1} is not a soil key, and is not used.</source>
      <translation>{0}: {1} 열은 토질 키가 아니므로 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>without a name</source>
      <translation>이름 없음</translation>
    </message>
    <message>
      <source>{0} is TRIGRS's input, and is left alone. rainslope import makes a table of it.</source>
      <translation>{0}은(는) TRIGRS의 입력이므로 그대로 둡니다. rainslope import를 사용하면 표로 만들 수 있습니다.</translation>
    </message>
    <message>
      <source>{0} can be changed only if it is CSV.</source>
      <translation>{0}은(는) CSV일 때만 변경할 수 있습니다.</translation>
    </message>
    <message>
      <source>Save it as that, or paste the values in.</source>
      <translation>그 형식으로 저장하거나 값을 붙여 넣으세요.</translation>
    </message>
    <message>
      <source>Zone {0} has {1} horizons in {2}.</source>
      <translation>{2}에서 구역 {0}의 토층은 {1}개입니다.</translation>
    </message>
    <message>
      <source>Choose one with --horizon, counting rows from the top.</source>
      <translation>위에서부터 행을 세어 --horizon으로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>Is it open in another program?</source>
      <translation>다른 프로그램에서 열려 있습니까?</translation>
    </message>
    <message>
      <source>{0}: the soils of a TRIGRS project, read in {1}, with Gardner's curve.</source>
      <translation>{0}: TRIGRS 프로젝트의 흙이며, {1} 단위로 읽고 Gardner 곡선을 적용합니다.</translation>
    </message>
    <message>
      <source>For its depths, water and rain too, use rainslope import.</source>
      <translation>토심, 지하수, 강우도 가져오려면 rainslope import를 사용하세요.</translation>
    </message>
    <message>
      <source>{0}: TRIGRS takes zone {1} as saturated, so it has no retention curve.</source>
      <translation>{0}: TRIGRS는 구역 {1}을(를) 포화 상태로 간주하므로 함수특성곡선이 없습니다.</translation>
    </message>
    <message>
      <source>It gets one with the same diffusivity.</source>
      <translation>확산계수가 같은 곡선을 적용합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}, and is lowered to the greatest allowed, {3}.</source>
      <translation>{0}: {1} 값이 {2}이므로 최대 허용값인 {3}(으)로 낮춥니다.</translation>
    </message>
    <message>
      <source>feet, seconds and pounds</source>
      <translation>피트, 초, 파운드</translation>
    </message>
    <message>
      <source>metres, seconds and pascals</source>
      <translation>미터, 초, 파스칼</translation>
    </message>
    <message>
      <source>metres, seconds and kilopascals</source>
      <translation>미터, 초, 킬로파스칼</translation>
    </message>
    <message>
      <source>{0}: uww, the weight of water, is {1}, so the project's units are not known.</source>
      <translation>{0}: 물의 단위중량 uww가 {1}이므로 프로젝트의 단위를 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Convert it to metres, seconds and pascals, in which uww is 9800.</source>
      <translation>미터, 초, 파스칼 단위로 변환하세요. 이때 uww는 9800입니다.</translation>
    </message>
    <message>
      <source>No soil is {0} m deep and lets {1} m/s through, so lengths are assumed to be centimetres, and times hours.</source>
      <translation>토심이 {0} m이고 투수계수가 {1} m/s인 흙은 없으므로 길이는 센티미터, 시간은 시간(h) 단위로 가정합니다.</translation>
    </message>
    <message>
      <source>If they are not, convert the project to metres and seconds.</source>
      <translation>그렇지 않으면 프로젝트를 미터와 초 단위로 변환하세요.</translation>
    </message>
    <message>
      <source>{ sd = 1.5 }, { cv = 0.3, distribution = "lognormal" } or { low = 2, high = 6 }</source>
      <translation>{ sd = 1.5 }, { cv = 0.3, distribution = "lognormal" } 또는 { low = 2, high = 6 }</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}; it must be true or false.</source>
      <translation>{0}: {1} 값이 {2}입니다. true 또는 false여야 합니다.</translation>
    </message>
    <message>
      <source>a power of two from {0} to {1}</source>
      <translation>{0}~{1} 범위의 2의 거듭제곱</translation>
    </message>
    <message>
      <source>a whole number, 0 or more</source>
      <translation>0 이상의 정수</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}; it must be {3}.</source>
      <translation>{0}: {1} 값이 {2}입니다. {3}이어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: give each zone's spreads under a line [uncertainty.zone.NAME].</source>
      <translation>{0}: 각 구역의 변동폭은 [uncertainty.zone.NAME] 줄 아래에 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}; it must be a number.</source>
      <translation>{0}: {1} 값이 {2}입니다. 숫자여야 합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} cannot have a spread.{2}</source>
      <translation>{0}: {1}에는 변동폭을 지정할 수 없습니다.{2}</translation>
    </message>
    <message>
      <source>{0}: {1} needs sd, or cv, or low and high, as in {2}.</source>
      <translation>{0}: {1}에는 sd, cv, 또는 low와 high가 필요합니다. 예: {2}.</translation>
    </message>
    <message>
      <source>uniform, with low and high</source>
      <translation>uniform(low와 high 사용 시)</translation>
    </message>
    <message>
      <source>one of {0}</source>
      <translation>{0} 중 하나</translation>
    </message>
    <message>
      <source>{0}: the distribution of {1} is "{2}"; it must be {3}.</source>
      <translation>{0}: {1}의 분포가 "{2}"입니다. {3}이어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} has its low above its high.</source>
      <translation>{0}: {1}의 low가 high보다 큽니다.</translation>
    </message>
    <message>
      <source>water_table_m is given</source>
      <translation>water_table_m이 지정되어 있습니다</translation>
    </message>
    <message>
      <source>there is no water_table_m</source>
      <translation>water_table_m이 없습니다</translation>
    </message>
    <message>
      <source>the base is not bedrock</source>
      <translation>바닥이 기반암이 아닙니다</translation>
    </message>
    <message>
      <source>the conductivity is plain vgm</source>
      <translation>투수계수 모델이 기본 vgm입니다</translation>
    </message>
    <message>
      <source>the conductivity is not power</source>
      <translation>투수계수 모델이 power가 아닙니다</translation>
    </message>
    <message>
      <source>the retention model is not van_genuchten</source>
      <translation>함수특성곡선 모델이 van_genuchten이 아닙니다</translation>
    </message>
    <message>
      <source>the retention model is not brooks_corey</source>
      <translation>함수특성곡선 모델이 brooks_corey가 아닙니다</translation>
    </message>
    <message>
      <source>the retention model is not fredlund_xing</source>
      <translation>함수특성곡선 모델이 fredlund_xing이 아닙니다</translation>
    </message>
    <message>
      <source>{0} has both [[soil.horizon]] and a table.</source>
      <translation>{0}에 [[soil.horizon]]과 표가 모두 있습니다.</translation>
    </message>
    <message>
      <source>Give the horizons as rows of {0}.</source>
      <translation>토층을 {0}의 행으로 지정하세요.</translation>
    </message>
    <message>
      <source>In {0}, sand and clay give the zones.</source>
      <translation>{0}에서는 sand와 clay로 구역을 정합니다.</translation>
    </message>
    <message>
      <source>Leave out zones and horizons, or those two.</source>
      <translation>구역과 토층을 빼거나, 이 두 항목을 빼세요.</translation>
    </message>
    <message>
      <source>A texture class needs both sand and clay.</source>
      <translation>토성 분류에는 sand와 clay가 모두 필요합니다.</translation>
    </message>
    <message>
      <source>The texture classes</source>
      <translation>토성 분류</translation>
    </message>
    <message>
      <source>{0}, zone {1}</source>
      <translation>{0}, 구역 {1}</translation>
    </message>
    <message>
      <source>{0} gives both {1} and {2}.</source>
      <translation>{0}에 {1}과(와) {2}이(가) 모두 지정되어 있습니다.</translation>
    </message>
    <message>
      <source>{0}: every horizon but the last needs its thickness_m.</source>
      <translation>{0}: 마지막을 제외한 모든 토층에 thickness_m이 필요합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} belongs to the whole column, but differs between its horizons.</source>
      <translation>{0}: {1}은(는) 토주 전체에 적용되는 값인데 토층마다 다릅니다.</translation>
    </message>
    <message>
      <source>{0} horizon {1}</source>
      <translation>{0} 토층 {1}</translation>
    </message>
    <message>
      <source>{0} is not used, because {1}.</source>
      <translation>{0}은(는) 사용하지 않습니다. 이유: {1}.</translation>
    </message>
    <message>
      <source>[units] is not used for {0}, because it holds only for rasters.</source>
      <translation>[units]는 래스터에만 적용되므로 {0}에는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>root_cohesion_kpa has no root_depth_m, so roots hold down to the base of the soil.</source>
      <translation>root_cohesion_kpa에 root_depth_m이 없으므로 뿌리가 흙의 바닥까지 지지하는 것으로 봅니다.</translation>
    </message>
    <message>
      <source>If they end higher, slopes will look safer than they are.</source>
      <translation>뿌리가 더 얕게 끝난다면 사면이 실제보다 안전해 보입니다.</translation>
    </message>
    <message>
      <source>With n below 1.5, plain VGM conductivity overstates safety. "modified_vgm" avoids that.</source>
      <translation>n이 1.5 미만이면 기본 VGM 투수계수는 안전성을 과대평가합니다. "modified_vgm"을 사용하면 이를 피할 수 있습니다.</translation>
    </message>
    <message>
      <source>Fredlund and Xing's curve has no residual water, so all the water in a dry soil counts toward its suction stress.</source>
      <translation>Fredlund와 Xing의 곡선에는 잔류 수분이 없으므로 건조한 흙의 모든 수분이 흡수응력에 반영됩니다.</translation>
    </message>
    <message>
      <source>That gives a higher FS in dry soil than the other models do.</source>
      <translation>그래서 건조한 흙에서는 다른 모델보다 안전율이 높게 나옵니다.</translation>
    </message>
    <message>
      <source>{0} is a scenario.</source>
      <translation>{0}은(는) 시나리오입니다.</translation>
    </message>
    <message>
      <source>Give the line to cut it along, with --line.</source>
      <translation>--line으로 단면선을 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} is not a key of a section.{2}</source>
      <translation>{0}: {1}은(는) 단면의 키가 아닙니다.{2}</translation>
    </message>
    <message>
      <source>{0} has no ground.</source>
      <translation>{0}에 지반이 없습니다.</translation>
    </message>
    <message>
      <source>Add a [[layer]] with its polygon.</source>
      <translation>폴리곤을 가진 [[layer]]를 추가하세요.</translation>
    </message>
    <message>
      <source>{0} has more than {1} points.</source>
      <translation>{0}의 점이 {1}개를 넘습니다.</translation>
    </message>
    <message>
      <source>Simplify its lines.</source>
      <translation>선을 단순화하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} needs a free water table.</source>
      <translation>{0}: {1}에는 자유 지하수위가 필요합니다.</translation>
    </message>
    <message>
      <source>Remove free_surface = false.</source>
      <translation>free_surface = false를 삭제하세요.</translation>
    </message>
    <message>
      <source>{0}: begin each {1} with a line [[{2}]], in double brackets.</source>
      <translation>{0}: 각 {1}은(는) 이중 대괄호를 쓴 [[{2}]] 줄로 시작하세요.</translation>
    </message>
    <message>
      <source>{0}: begin {1} with a line [{2}], in single brackets.</source>
      <translation>{0}: {1}은(는) 대괄호가 하나인 [{2}] 줄로 시작하세요.</translation>
    </message>
    <message>
      <source>{0}: gauges and grids need a map.</source>
      <translation>{0}: 여러 우량계와 격자에는 지도가 필요합니다.</translation>
    </message>
    <message>
      <source>Cut a scenario with --line and --storm.</source>
      <translation>--line과 --storm으로 시나리오를 자르세요.</translation>
    </message>
    <message>
      <source>In {0}, {1} {2} no {3}. {4}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A slip needs cohesion_kpa, friction_deg and unit_weight_kn_m3 in every layer.</source>
      <translation>활동면 해석에는 모든 지층에 cohesion_kpa, friction_deg, unit_weight_kn_m3가 필요합니다.</translation>
    </message>
    <message>
      <source>Seepage needs it, or ks_m_s.</source>
      <translation>침투 해석에는 이 값이나 ks_m_s가 필요합니다.</translation>
    </message>
    <message>
      <source>retention curve</source>
      <translation>함수특성곡선</translation>
    </message>
    <message>
      <source>In {0}, {1} is for the layer "{2}", but the layers are {3}.</source>
      <translation>{0}에서 {1}은(는) 지층 "{2}"에 대한 것이지만, 지층은 {3}입니다.</translation>
    </message>
    <message>
      <source>In {0}, {1} and {2} both hold in {3}.</source>
      <translation>{0}에서 {1}과(와) {2}이(가) 모두 {3}에 적용됩니다.</translation>
    </message>
    <message>
      <source>Join them into one line, or give each its own layers.</source>
      <translation>하나의 선으로 합치거나 각각에 별도의 지층을 지정하세요.</translation>
    </message>
    <message>
      <source>{0} does not say how wet the storm starts.</source>
      <translation>{0}에 호우 시작 시의 습윤 상태가 없습니다.</translation>
    </message>
    <message>
      <source>Give water_table_m under [water], a [[piezometric]] line, or a [[head]].</source>
      <translation>[water]의 water_table_m, [[piezometric]] 선 또는 [[head]]를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} starts the storm from both {1} and {2}.</source>
      <translation>{0}은(는) 호우의 초기 조건으로 {1}과(와) {2}을(를) 모두 지정합니다.</translation>
    </message>
    <message>
      <source>{0} has both ru and [rain].</source>
      <translation>{0}에 ru와 [rain]이 모두 있습니다.</translation>
    </message>
    <message>
      <source>In a storm the pressures are solved, so remove one of them.</source>
      <translation>호우에서는 수압을 해석하므로 둘 중 하나를 제거하세요.</translation>
    </message>
    <message>
      <source>{0}, [water]: {1} is the start of a storm.</source>
      <translation>{0}, [water]: {1}은(는) 호우의 초기 조건입니다.</translation>
    </message>
    <message>
      <source>Add [rain], or draw a [[piezometric]] line.</source>
      <translation>[rain]을 추가하거나 [[piezometric]] 선을 그리세요.</translation>
    </message>
    <message>
      <source>{0}, [water]: max_suction_kpa holds above a [[piezometric]] line, and there is none.</source>
      <translation>{0}, [water]: max_suction_kpa는 [[piezometric]] 선 위에 적용되는데, 그 선이 없습니다.</translation>
    </message>
    <message>
      <source>{0} has both ru under [water] and other water.</source>
      <translation>{0}에 [water]의 ru와 다른 지하수 조건이 모두 있습니다.</translation>
    </message>
    <message>
      <source>Keep one, or give ru in the layers that have it.</source>
      <translation>하나만 남기거나, ru를 해당 지층에 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: [[piezometric]] is for a slip.</source>
      <translation>{0}: [[piezometric]]은 활동면 해석용입니다.</translation>
    </message>
    <message>
      <source>Give the layers cohesion_kpa and friction_deg.</source>
      <translation>지층에 cohesion_kpa와 friction_deg를 지정하세요.</translation>
    </message>
    <message>
      <source>{0}, {1}: rain_mm_day is missing.</source>
      <translation>{0}, {1}: rain_mm_day가 없습니다.</translation>
    </message>
    <message>
      <source>{0} has no fixed head, so the water has no level.</source>
      <translation>{0}에 고정 수두가 없어 수위가 정해지지 않습니다.</translation>
    </message>
    <message>
      <source>Add a [[head]] with line and head_m.</source>
      <translation>line과 head_m이 있는 [[head]]를 추가하세요.</translation>
    </message>
    <message>
      <source>For a slip, give the layers cohesion_kpa and friction_deg.</source>
      <translation>활동면을 해석하려면 지층에 cohesion_kpa와 friction_deg를 지정하세요.</translation>
    </message>
    <message>
      <source />
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0}: {1} is missing.</source>
      <translation>{0}: {1}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>{0}: give either polygon, or the line of its base.</source>
      <translation>{0}: polygon 또는 바닥의 line 중 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: its {1}</source>
      <translation>{0}: 해당 {1}</translation>
    </message>
    <message>
      <source>{0}: the polygon crosses itself or has no area.</source>
      <translation>{0}: 폴리곤이 자체 교차하거나 면적이 없습니다.</translation>
    </message>
    <message>
      <source>List its corners in order around it.</source>
      <translation>꼭짓점을 둘레를 따라 순서대로 나열하세요.</translation>
    </message>
    <message>
      <source>It goes at the top of the file.</source>
      <translation>파일의 맨 위에 있어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} is not a key of {2}.{3}</source>
      <translation>{0}: {1}은(는) {2}의 키가 아닙니다.{3}</translation>
    </message>
    <message>
      <source>{0} must be {1} or more different points [x, z], as in [[0, 0], [12.5, 0], [12.5, 4]].</source>
      <translation>{0}은(는) [[0, 0], [12.5, 0], [12.5, 4]]처럼 서로 다른 점 [x, z] {1}개 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: the line turns back, or is upright, at {1}.</source>
      <translation>{0}: 선이 {1}에서 되돌아가거나 수직입니다.</translation>
    </message>
    <message>
      <source>List its points from one end to the other.</source>
      <translation>점을 한쪽 끝에서 다른 쪽 끝까지 차례로 나열하세요.</translation>
    </message>
    <message>
      <source>{0} needs the columns {1}, and a row for each pressure.</source>
      <translation>{0}에는 {1} 열과 수압마다 한 행이 필요합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} is "{2}"; it must be a number from {3} to {4}.</source>
      <translation>{0}: {1}이(가) "{2}"입니다. {3}부터 {4}까지의 숫자여야 합니다.</translation>
    </message>
    <message>
      <source>{0}: Bishop's method holds only for circles.</source>
      <translation>{0}: Bishop 방법은 원호에만 적용됩니다.</translation>
    </message>
    <message>
      <source>Use method = "spencer".</source>
      <translation>method = "spencer"를 사용하세요.</translation>
    </message>
    <message>
      <source>{0}: crack_water_m is {1}, which is more than crack_depth_m.</source>
      <translation>{0}: crack_water_m이 {1}로, crack_depth_m보다 큽니다.</translation>
    </message>
    <message>
      <source>{0}: give circle as { centre = [x, z], radius_m = r }, with r above 0.</source>
      <translation>{0}: circle은 { centre = [x, z], radius_m = r } 형식으로 지정하고, r은 0보다 커야 합니다.</translation>
    </message>
    <message>
      <source>{0}: between must be two different x, as in [10, 45].</source>
      <translation>{0}: between은 [10, 45]처럼 서로 다른 두 x 값이어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: friction_deg is {1}.</source>
      <translation>{0}: friction_deg가 {1}입니다.</translation>
    </message>
    <message>
      <source>Is it in radians or a tangent?</source>
      <translation>라디안이나 탄젠트 값입니까?</translation>
    </message>
    <message>
      <source>Undrained clay has 0.</source>
      <translation>비배수 점토는 0입니다.</translation>
    </message>
    <message>
      <source>The water tables agree</source>
      <translation>지하수위 일치</translation>
    </message>
    <message>
      <source>The section is wetter: the map may be too safe</source>
      <translation>단면이 더 습윤함: 지도가 안전성을 과대평가할 수 있음</translation>
    </message>
    <message>
      <source>The columns are wetter</source>
      <translation>토주가 더 습윤함</translation>
    </message>
    <message>
      <source>Where the section is wetter than the columns, the map may be too safe.</source>
      <translation>단면이 토주보다 습윤한 곳에서는 지도가 안전성을 과대평가할 수 있습니다.</translation>
    </message>
    <message>
      <source>The water tables agree along {0} of the line.</source>
      <translation>단면선의 {0} 구간에서 지하수위가 일치합니다.</translation>
    </message>
    <message>
      <source>The section is wetter along {0}, and the columns along {1}.</source>
      <translation>{0} 구간에서는 단면이, {1} 구간에서는 토주가 더 습윤합니다.</translation>
    </message>
    <message>
      <source>Unlike the columns, a section has no flow from the sides, and none above its water table.</source>
      <translation>토주와 달리 단면에는 측면에서 들어오는 흐름과 지하수위 위의 흐름이 없습니다.</translation>
    </message>
    <message>
      <source>Under the line</source>
      <translation>선 아래의 단면</translation>
    </message>
    <message>
      <source>The map's least FS along the line is {0}.</source>
      <translation>선을 따른 지도의 최소 안전율은 {0}입니다.</translation>
    </message>
    <message>
      <source>The section is weaker than any cell of the map along the line.</source>
      <translation>단면의 안전율이 선을 따른 지도의 어느 셀보다도 낮습니다.</translation>
    </message>
    <message>
      <source>The map may be too safe here.</source>
      <translation>이곳에서는 지도가 실제보다 안전하게 나타날 수 있습니다.</translation>
    </message>
    <message>
      <source>Where the map is weakest the line falls at {0}°, and the ground at {1}°.</source>
      <translation>지도의 안전율이 가장 낮은 곳에서 선의 경사는 {0}°, 지반의 경사는 {1}°입니다.</translation>
    </message>
    <message>
      <source>The section may be too safe: draw the line straight down the slope.</source>
      <translation>단면이 실제보다 안전하게 나타날 수 있습니다. 선을 최대 경사 방향으로 그리세요.</translation>
    </message>
    <message>
      <source>The ground at that point is level, or has no data, so no line leads down from it.</source>
      <translation>그 지점의 지반은 평탄하거나 자료가 없어 아래로 이어지는 선이 없습니다.</translation>
    </message>
    <message>
      <source>Draw one.</source>
      <translation>선을 직접 그리세요.</translation>
    </message>
    <message>
      <source>zone {0}</source>
      <translation>구역 {0}</translation>
    </message>
    <message>
      <source>horizon {0}</source>
      <translation>토층 {0}</translation>
    </message>
    <message>
      <source>The line is off the DEM at {0}, {1}. {2} spans {3}.</source>
      <translation>단면선이 {0}, {1}에서 DEM을 벗어납니다. {2}의 범위는 {3}입니다.</translation>
    </message>
    <message>
      <source>It has no CRS: set [terrain] crs.</source>
      <translation>좌표계가 없습니다: [terrain] crs를 설정하세요.</translation>
    </message>
    <message>
      <source>The line is {0} m long; it must be from two cells to {1} m.</source>
      <translation>단면선의 길이가 {0} m입니다. 셀 두 개 이상, {1} m 이하여야 합니다.</translation>
    </message>
    <message>
      <source>{0} must hold just one line, or one point.</source>
      <translation>{0}에는 선 하나 또는 점 하나만 있어야 합니다.</translation>
    </message>
    <message>
      <source>The line must be a file, or two or more points in the DEM's CRS, as "500100,3300200 500300,3300150".</source>
      <translation>단면선은 파일이거나, "500100,3300200 500300,3300150"처럼 DEM 좌표계로 나타낸 두 개 이상의 점이어야 합니다.</translation>
    </message>
    <message>
      <source>One point gives the line down the slope through it.</source>
      <translation>점이 하나이면 그 점을 지나는 경사 방향의 선을 씁니다.</translation>
    </message>
    <message>
      <source>At {0} m the line is off the DEM's data: the cell lacks an input, or is outside the study area.</source>
      <translation>단면선이 {0} m 지점에서 DEM 자료를 벗어납니다: 셀에 입력이 없거나 대상 지역 밖입니다.</translation>
    </message>
    <message>
      <source>{0} mm of rain on a line of {1} m</source>
      <translation>강우 {0} mm, 선의 길이 {1} m</translation>
    </message>
    <message>
      <source>Steady seepage under {0} mm of rain a day</source>
      <translation>일강우량 {0} mm에서의 정상 침투</translation>
    </message>
    <message>
      <source>The rain along the line is {0} to {1} mm.</source>
      <translation>선을 따른 강우량은 {0}~{1} mm입니다.</translation>
    </message>
    <message>
      <source>All of the section gets the most.</source>
      <translation>단면 전체에 최댓값을 적용합니다.</translation>
    </message>
    <message>
      <source>The columns along the line could not be solved.</source>
      <translation>단면선상의 토주를 해석하지 못했습니다.</translation>
    </message>
    <message>
      <source>Try another line, or check the soil.</source>
      <translation>다른 단면선을 사용하거나 토질을 확인하세요.</translation>
    </message>
    <message>
      <source>In {0}, {1} does not lie on or in the ground.</source>
      <translation>{0}에서 {1}이(가) 지반의 표면이나 내부에 있지 않습니다.</translation>
    </message>
    <message>
      <source>Check its points.</source>
      <translation>점의 좌표를 확인하세요.</translation>
    </message>
    <message>
      <source>In {0}, {1} is not on open ground.</source>
      <translation>{0}에서 {1}이(가) 노출된 지반면에 있지 않습니다.</translation>
    </message>
    <message>
      <source>Put it on a layer's edge, clear of walls and structures.</source>
      <translation>벽체와 구조물을 피해 지층의 가장자리에 배치하세요.</translation>
    </message>
    <message>
      <source>In {0}, {1} meets another head at {2}, where the flow would be infinite.</source>
      <translation>{0}에서 {1}이(가) {2} 지점에서 다른 수두와 만나 흐름이 무한대가 됩니다.</translation>
    </message>
    <message>
      <source>Leave a gap, or put a wall between them.</source>
      <translation>간격을 두거나 사이에 벽체를 배치하세요.</translation>
    </message>
    <message>
      <source>In {0}, the ground near {1} is cut off from every fixed head.</source>
      <translation>{0}에서 {1} 부근의 지반이 어느 고정 수두와도 연결되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>Close the gap between the layers, or give it a head.</source>
      <translation>지층 사이의 틈을 없애거나 수두를 지정하세요.</translation>
    </message>
    <message>
      <source>In {0}, the layers leave a gap at x = {1}.</source>
      <translation>{0}에서 x = {1}의 지층 사이에 틈이 있습니다.</translation>
    </message>
    <message>
      <source>Close it.</source>
      <translation>틈을 메우세요.</translation>
    </message>
    <message>
      <source>In {0}, {1} and {2} overlap near {3}.</source>
      <translation>{0}에서 {1}과(와) {2}이(가) {3} 부근에서 겹칩니다.</translation>
    </message>
    <message>
      <source>Let them share their boundary.</source>
      <translation>서로 경계를 공유하게 하세요.</translation>
    </message>
    <message>
      <source>In {0}, the structures leave no ground.</source>
      <translation>{0}에서 구조물을 빼면 남는 지반이 없습니다.</translation>
    </message>
    <message>
      <source>{0} has details too fine to mesh near {1}.</source>
      <translation>{0}의 {1} 부근은 형상이 너무 세밀하여 요소망을 만들 수 없습니다.</translation>
    </message>
    <message>
      <source>The layers enclose a hollow near {0}.</source>
      <translation>{0} 부근에 지층으로 둘러싸인 빈 공간이 있습니다.</translation>
    </message>
    <message>
      <source>Unless a head is on them, its sides are sealed.</source>
      <translation>수두를 지정하지 않으면 그 경계면은 불투수로 처리됩니다.</translation>
    </message>
    <message>
      <source>The section has a sliver too thin to mesh.</source>
      <translation>단면에 너무 얇아 요소망을 만들 수 없는 조각이 있습니다.</translation>
    </message>
    <message>
      <source>Thicken it, or let its lines share their points.</source>
      <translation>두껍게 하거나 선들이 점을 공유하게 하세요.</translation>
    </message>
    <message>
      <source>Flow line</source>
      <translation>유선</translation>
    </message>
    <message>
      <source>The slope</source>
      <translation>사면</translation>
    </message>
    <message>
      <source>That of the columns</source>
      <translation>토주의 지하수위</translation>
    </message>
    <message>
      <source>Water table of the section, and of the columns</source>
      <translation>단면과 토주의 지하수위</translation>
    </message>
    <message>
      <source>Distance along the line (m)</source>
      <translation>단면선상 거리 (m)</translation>
    </message>
    <message>
      <source>Flow net: q = {0} m³/s per metre</source>
      <translation>유선망: 1 m당 q = {0} m³/s</translation>
    </message>
    <message>
      <source>{0}, in {1} equal channels</source>
      <translation>{0}, 등유량 유로 {1}개</translation>
    </message>
    <message>
      <source>Pore pressure</source>
      <translation>간극수압</translation>
    </message>
    <message>
      <source>Exit gradient {0}</source>
      <translation>유출 동수경사 {0}</translation>
    </message>
    <message>
      <source>Heights are stretched {0} times</source>
      <translation>높이를 {0}배 확대</translation>
    </message>
    <message>
      <source>upper center</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Piezometric line</source>
      <translation>피에조미터 수위선</translation>
    </message>
    <message>
      <source>Weakest circle: FS {0}</source>
      <translation>최소 안전율 원호: 안전율 {0}</translation>
    </message>
    <message>
      <source>No slip can move</source>
      <translation>움직일 수 있는 활동면 없음</translation>
    </message>
    <message>
      <source>FS = {0}, by {1}'s method</source>
      <translation>안전율 = {0}, {1} 방법</translation>
    </message>
    <message>
      <source>: FS = {0}, on a slip {1} m deep</source>
      <translation>: 안전율 = {0}, 활동면 깊이 {1} m</translation>
    </message>
    <message>
      <source>Pore pressure (kPa)</source>
      <translation>간극수압 (kPa)</translation>
    </message>
    <message>
      <source>The flow did not converge in the hatched time</source>
      <translation>빗금 친 시간에는 흐름이 수렴하지 않았습니다</translation>
    </message>
    <message>
      <source>Section against the columns</source>
      <translation>단면과 토주 비교</translation>
    </message>
    <message>
      <source>Least FS of the section</source>
      <translation>단면의 최소 안전율</translation>
    </message>
    <message>
      <source>Nothing evaporates from the section during its storm.</source>
      <translation>단면의 강우 중에는 증발산을 계산하지 않습니다.</translation>
    </message>
    <message>
      <source>The section starts from columns whose warm-up was not routed, so its hollows can start too dry.</source>
      <translation>단면은 예비 계산에 셀 간 흐름이 없는 토주에서 시작하므로, 오목한 곳이 너무 건조하게 시작할 수 있습니다.</translation>
    </message>
    <message>
      <source>The scenario's ground is partly assumed, and so is the section's.</source>
      <translation>시나리오의 지반이 일부 가정값이므로 단면의 지반도 그렇습니다.</translation>
    </message>
    <message>
      <source>The section</source>
      <translation>단면</translation>
    </message>
    <message>
      <source>A scenario and rain_mm_day go with a line.</source>
      <translation>시나리오와 rain_mm_day는 단면선과 함께 사용합니다.</translation>
    </message>
    <message>
      <source>In a section's file, give rain under [[recharge]].</source>
      <translation>단면 파일에서는 강우를 [[recharge]] 아래에 지정하세요.</translation>
    </message>
    <message>
      <source>The new result would replace its own section.toml in {0}.</source>
      <translation>새 결과가 {0}에 있는 자신의 section.toml을 덮어쓰게 됩니다.</translation>
    </message>
    <message>
      <source>{0} has no storm.</source>
      <translation>{0}에 호우가 없습니다.</translation>
    </message>
    <message>
      <source>Add [rain], with the keys that it has in a scenario.</source>
      <translation>시나리오에서와 같은 키로 [rain]을 추가하세요.</translation>
    </message>
    <message>
      <source>rain_mm_day is for steady seepage, and a storm takes the scenario's rain.</source>
      <translation>rain_mm_day는 정상 침투용이며, 호우에는 시나리오의 강우를 씁니다.</translation>
    </message>
    <message>
      <source>rain_mm_day is {0}; it must be above 0, and at most {1}.</source>
      <translation>rain_mm_day 값이 {0}입니다. 0보다 크고 {1} 이하여야 합니다.</translation>
    </message>
    <message>
      <source>Solving the map along the line</source>
      <translation>선을 따라 지도 계산 중</translation>
    </message>
    <message>
      <source>Solving the section</source>
      <translation>단면 해석 중</translation>
    </message>
    <message>
      <source>Searching for slips</source>
      <translation>활동면 탐색 중</translation>
    </message>
    <message>
      <source>In {0}, the {1} of [slip]</source>
      <translation>{0}에서 [slip]의 {1}</translation>
    </message>
    <message>
      <source>{0} does not enter the ground.</source>
      <translation>{0}이(가) 지반 안으로 들어가지 않습니다.</translation>
    </message>
    <message>
      <source>Check its numbers.</source>
      <translation>수치를 확인하세요.</translation>
    </message>
    <message>
      <source>{0} ends {1} m under the ground, at {2}.</source>
      <translation>{0}이(가) 지표 아래 {1} m, {2}에서 끝납니다.</translation>
    </message>
    <message>
      <source>Both its ends must reach the surface.</source>
      <translation>양 끝이 모두 지표에 닿아야 합니다.</translation>
    </message>
    <message>
      <source>{0} passes under the lowest layer at {1}.</source>
      <translation>{0}이(가) {1}에서 최하부 지층 아래를 지납니다.</translation>
    </message>
    <message>
      <source>Deepen that.</source>
      <translation>그 지층을 더 깊게 하세요.</translation>
    </message>
    <message>
      <source>{0} passes through a structure or a hollow.</source>
      <translation>{0}이(가) 구조물이나 빈 공간을 지납니다.</translation>
    </message>
    <message>
      <source>Lead it around that.</source>
      <translation>그곳을 돌아가게 하세요.</translation>
    </message>
    <message>
      <source>No slip can move: the ground is level, or no slip fits into it.</source>
      <translation>움직일 수 있는 활동면이 없습니다. 지반이 평탄하거나 지반 안에 들어가는 활동면이 없습니다.</translation>
    </message>
    <message>
      <source>The upright ends of a section are held.</source>
      <translation>단면의 연직 양 끝은 구속된 것으로 봅니다.</translation>
    </message>
    <message>
      <source>If one is a free face, draw some ground in front of it.</source>
      <translation>그중 하나가 자유면이면 그 앞에 지반을 조금 그리세요.</translation>
    </message>
    <message>
      <source>FS is {0} by {1} method.</source>
      <translation>안전율은 {0}입니다({1} 방법).</translation>
    </message>
    <message>
      <source>The weakest circle has an FS of {0}.</source>
      <translation>가장 위험한 원호의 안전율은 {0}입니다.</translation>
    </message>
    <message>
      <source>The file gives no water, so the ground is taken as dry.</source>
      <translation>파일에 지하수 조건이 없어 지반을 건조한 것으로 봅니다.</translation>
    </message>
    <message>
      <source>The piezometric line stands in for solved seepage, so drains and heads do not move it.</source>
      <translation>피에조미터 수위선이 침투 해석을 대신하므로 배수공과 수두 조건은 이 선을 바꾸지 않습니다.</translation>
    </message>
    <message>
      <source>The file gives no water in {0}, so that ground is taken as dry.</source>
      <translation>파일에 {0}의 지하수 조건이 없어 그 지반을 건조한 것으로 봅니다.</translation>
    </message>
    <message>
      <source>The weakest slip has hardly any shear between its slices, so its FS may be too low.</source>
      <translation>가장 취약한 활동면은 절편 사이의 전단력이 거의 없어 안전율이 과소평가되었을 수 있습니다.</translation>
    </message>
    <message>
      <source>Compare it with the weakest circle's.</source>
      <translation>가장 취약한 원호 활동면의 안전율과 비교하세요.</translation>
    </message>
    <message>
      <source>{0}, [slip]: between is off the ground, which spans x = {1} to {2}.</source>
      <translation>{0}, [slip]: between이 지반의 범위 x = {1}~{2}을(를) 벗어납니다.</translation>
    </message>
    <message>
      <source>In {0}, {1} covers none of the ground, which spans x = {2} to {3}.</source>
      <translation>{0}에서 {1}이(가) 지반의 범위 x = {2}~{3}과(와) 겹치지 않습니다.</translation>
    </message>
    <message>
      <source>In {0}, the layers leave a gap of {1} m near {2}, which no slip can cross.</source>
      <translation>{0}에서 {2} 부근의 지층 사이에 {1} m의 틈이 있어 활동면이 지날 수 없습니다.</translation>
    </message>
    <message>
      <source>In {0}, no forces can balance the slip of [slip].</source>
      <translation>{0}에서 [slip]의 활동면은 힘의 평형을 이룰 수 없습니다.</translation>
    </message>
    <message>
      <source>Nothing may drive it, or it may rise too steeply at its toe.</source>
      <translation>활동력이 없거나, 하단에서 너무 가파르게 올라갈 수 있습니다.</translation>
    </message>
    <message>
      <source>Try a smoother one, or a search.</source>
      <translation>더 완만한 활동면이나 탐색을 시도하세요.</translation>
    </message>
    <message>
      <source>The slip runs from {0} to {1}, and is {2} m deep.</source>
      <translation>활동면은 {0}에서 {1}까지이며 깊이는 {2} m입니다.</translation>
    </message>
    <message>
      <source>Spencer's method finds no possible forces on the weakest circle, so its FS is Bishop's.</source>
      <translation>가장 위험한 원호에서 Spencer 방법으로는 가능한 힘을 찾지 못해 Bishop 방법의 안전율을 씁니다.</translation>
    </message>
    <message>
      <source>The forces on this slip are doubtful: its toe is too steep, its slices pull on each other, or their moments do not balance.</source>
      <translation>이 활동면의 힘은 신뢰하기 어렵습니다. 하단이 너무 가파르거나, 절편 사이에 인장력이 생기거나, 모멘트 평형이 맞지 않습니다.</translation>
    </message>
    <message>
      <source>Try a smoother slip, or a tension crack.</source>
      <translation>더 완만한 활동면이나 인장균열을 시도하세요.</translation>
    </message>
    <message>
      <source>The weakest slip reaches the end of the section.</source>
      <translation>안전율이 가장 낮은 활동면이 단면의 끝에 닿습니다.</translation>
    </message>
    <message>
      <source>A longer section may hold a weaker one.</source>
      <translation>더 긴 단면에는 더 위험한 활동면이 있을 수 있습니다.</translation>
    </message>
    <message>
      <source>The slip cuts through {0}, which adds no strength.</source>
      <translation>활동면이 {0}을(를) 가로지르며, 그 강도는 더해지지 않습니다.</translation>
    </message>
    <message>
      <source>A slip must go around a structure.</source>
      <translation>활동면은 구조물을 돌아가야 합니다.</translation>
    </message>
    <message>
      <source>The weakest slip is a sliver, which the water in the crack pushes off the face.</source>
      <translation>가장 취약한 활동체는 균열 속의 물이 사면 밖으로 밀어내는 얇은 조각입니다.</translation>
    </message>
    <message>
      <source>If the crack cannot fill there, set crack_water_m.</source>
      <translation>그곳의 균열에 물이 찰 수 없다면 crack_water_m을 설정하세요.</translation>
    </message>
    <message>
      <source>There is a hollow near {0}.</source>
      <translation>{0} 부근에 공동이 있습니다.</translation>
    </message>
    <message>
      <source>No slip can cross it, and its roof is taken to hold.</source>
      <translation>활동면은 이를 지날 수 없으며 그 천장은 무너지지 않는 것으로 봅니다.</translation>
    </message>
    <message>
      <source>As a line, {0} puts no weight on a slip.</source>
      <translation>{0}은(는) 선이므로 활동면에 하중을 가하지 않습니다.</translation>
    </message>
    <message>
      <source>Give its polygon, or a [[surcharge]].</source>
      <translation>폴리곤이나 [[surcharge]]를 지정하세요.</translation>
    </message>
    <message>
      <source>The water on the ground has a step at x = {0}, and its thrust on what holds it there is left out.</source>
      <translation>지표수의 수위가 x = {0}에서 단차를 이루며, 이를 지지하는 것에 작용하는 수압은 제외됩니다.</translation>
    </message>
    <message>
      <source>FS may be too high: draw that as a structure's polygon.</source>
      <translation>안전율이 과대평가될 수 있습니다. 그 부분을 구조물 폴리곤으로 그리세요.</translation>
    </message>
    <message>
      <source>Water stands over a layer with ru.</source>
      <translation>ru가 지정된 지층 위에 물이 고여 있습니다.</translation>
    </message>
    <message>
      <source>It adds weight there but no pore pressure, so FS may be too high.</source>
      <translation>그곳에 하중은 더해지지만 간극수압은 더해지지 않으므로 안전율이 과대평가될 수 있습니다.</translation>
    </message>
    <message>
      <source>The pore pressure is negative near {0}, but all the ground is taken as saturated.</source>
      <translation>{0} 부근의 간극수압이 음수이지만 지반 전체를 포화 상태로 간주합니다.</translation>
    </message>
    <message>
      <source>For a water table, set free_surface = true, or add a [[seepage]] line.</source>
      <translation>지하수위를 구하려면 free_surface = true로 설정하거나 [[seepage]] 선을 추가하세요.</translation>
    </message>
    <message>
      <source>The safety against {0} is only {1}, near {2}.</source>
      <translation>{2} 부근에서 {0}에 대한 안전율이 {1}에 불과합니다.</translation>
    </message>
    <message>
      <source>The point {0} is outside the ground.</source>
      <translation>점 {0}이(가) 지반 밖에 있습니다.</translation>
    </message>
    <message>
      <source>{0} m of {1} do not touch the ground, and have no effect.</source>
      <translation>{1} 중 {0} m는 지반에 닿지 않아 영향이 없습니다.</translation>
    </message>
    <message>
      <source>Any ground under them is sealed.</source>
      <translation>그 아래의 지반은 불투수로 처리됩니다.</translation>
    </message>
    <message>
      <source>Let the line follow the ground.</source>
      <translation>선이 지반을 따라가게 하세요.</translation>
    </message>
    <message>
      <source>The tip of {0} is on a contact at {1}, and water passes through that point by an amount that depends on the mesh.</source>
      <translation>{0}의 선단이 {1}에서 지층 경계에 놓여 있어, 그 점을 지나는 유량이 요소망에 따라 달라집니다.</translation>
    </message>
    <message>
      <source>Key it in, or leave a gap.</source>
      <translation>근입시키거나 간격을 두세요.</translation>
    </message>
    <message>
      <source>The water table of {0} did not settle.</source>
      <translation>{0}의 지하수위가 수렴하지 않았습니다.</translation>
    </message>
    <message>
      <source>Try another number of unknowns.</source>
      <translation>미지수의 개수를 바꿔 보세요.</translation>
    </message>
    <message>
      <source>The water of {0} does not balance, because its conductivities differ too much.</source>
      <translation>투수계수의 차이가 너무 커서 {0}의 물수지가 맞지 않습니다.</translation>
    </message>
    <message>
      <source>Leave out the tightest layer, or make it a wall.</source>
      <translation>투수성이 가장 낮은 지층을 빼거나 벽체로 바꾸세요.</translation>
    </message>
    <message>
      <source>The discharge is {0} m³/s per metre, or {1} m³ a day.</source>
      <translation>유량은 1 m당 {0} m³/s, 즉 하루 {1} m³입니다.</translation>
    </message>
    <message>
      <source>The shape factor Nf/Nd is {0}, with the conductivity of {1}.</source>
      <translation>형상계수 Nf/Nd는 {1}의 투수계수 기준으로 {0}입니다.</translation>
    </message>
    <message>
      <source>The exit gradient is {0} at {1}, over a depth of {2} m.</source>
      <translation>{1}에서 유출 동수경사는 깊이 {2} m 구간에 대해 {0}입니다.</translation>
    </message>
    <message>
      <source>The safety against {0} is {1} at {2}.</source>
      <translation>{2}에서 {0}에 대한 안전율은 {1}입니다.</translation>
    </message>
    <message>
      <source>The uplift on {0} is {1} kN per metre.</source>
      <translation>{0}에 작용하는 양압력은 1 m당 {1} kN입니다.</translation>
    </message>
    <message>
      <source>The storm of {0}</source>
      <translation>{0}의 호우</translation>
    </message>
    <message>
      <source>Cut the rain with start and end.</source>
      <translation>start와 end로 강우를 자르세요.</translation>
    </message>
    <message>
      <source>In {0}, the rain finds no open ground.</source>
      <translation>{0}에는 비가 닿는 지표가 없습니다.</translation>
    </message>
    <message>
      <source>Check the heads and [[recharge]] lines.</source>
      <translation>수두 조건과 [[recharge]] 선을 확인하세요.</translation>
    </message>
    <message>
      <source>In {0}, no [[piezometric]] line gives the start of {1}.</source>
      <translation>{0}에 {1}의 초기 조건을 주는 [[piezometric]] 선이 없습니다.</translation>
    </message>
    <message>
      <source>Add one.</source>
      <translation>하나 추가하세요.</translation>
    </message>
    <message>
      <source>The least FS is {0}, at hour {1}.</source>
      <translation>최소 안전율은 {0}이며 {1} h에 나타납니다.</translation>
    </message>
    <message>
      <source>Before the rain it is {0}.</source>
      <translation>강우 전에는 {0}입니다.</translation>
    </message>
    <message>
      <source>FS falls below 1 after {0} h.</source>
      <translation>안전율이 {0} h 후에 1 미만으로 떨어집니다.</translation>
    </message>
    <message>
      <source>FS stays above 1.</source>
      <translation>안전율이 1보다 높게 유지됩니다.</translation>
    </message>
    <message>
      <source>The storm starts from the steady state under {0} mm of rain a day.</source>
      <translation>호우는 일강우량 {0} mm의 정상상태에서 시작합니다.</translation>
    </message>
    <message>
      <source>Of the rain, {0} runs off.</source>
      <translation>강우 중 {0}이(가) 유출됩니다.</translation>
    </message>
    <message>
      <source>The water balance closes to {0}.</source>
      <translation>물수지 오차는 {0}입니다.</translation>
    </message>
    <message>
      <source>The uplift on {0} reaches {1} kN per metre, at hour {2}.</source>
      <translation>{0}의 양압력은 1 m당 {1} kN에 이르며 {2} h에 나타납니다.</translation>
    </message>
    <message>
      <source>The steady state before the storm did not converge, so there is no FS.</source>
      <translation>호우 전의 정상상태가 수렴하지 않아 안전율이 없습니다.</translation>
    </message>
    <message>
      <source>The flow did not converge after hour {0}.</source>
      <translation>{0} h 이후 흐름이 수렴하지 않았습니다.</translation>
    </message>
    <message>
      <source>There is no FS from then on, and no least FS.</source>
      <translation>그 이후의 안전율과 최소 안전율은 없습니다.</translation>
    </message>
    <message>
      <source>Plain VGM stalls near saturation when n is small: use conductivity = "modified_vgm".</source>
      <translation>n이 작으면 일반 VGM은 포화 부근에서 계산이 정체됩니다. conductivity = "modified_vgm"을 사용하세요.</translation>
    </message>
    <message>
      <source>Check the soil's values, or try another number of unknowns.</source>
      <translation>토질 값을 확인하거나 미지수의 개수를 바꿔 보세요.</translation>
    </message>
    <message>
      <source>FS is below 1 before the rain.</source>
      <translation>강우 전에 안전율이 1 미만입니다.</translation>
    </message>
    <message>
      <source>Doubt the strength, the soil depth or the starting water.</source>
      <translation>강도, 토심 또는 초기 수분 상태를 재검토하세요.</translation>
    </message>
    <message>
      <source>FS is still falling at the end, and the slope may fail later.</source>
      <translation>종료 시점에도 안전율이 계속 낮아지고 있어 사면이 나중에 파괴될 수 있습니다.</translation>
    </message>
    <message>
      <source>Add dry_tail_h under [rain].</source>
      <translation>[rain]에 dry_tail_h를 추가하세요.</translation>
    </message>
    <message>
      <source>At hour {0} no forces can balance the given slip, so it has no FS then.</source>
      <translation>{0} h에는 지정한 활동면이 힘의 평형을 이룰 수 없어 그때의 안전율이 없습니다.</translation>
    </message>
    <message>
      <source>(?:ground ?)?water ?table|depth to (?:ground ?)?water|groundwater depth|dtw|wtd|flurabstand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} has a scaled unit.</source>
      <translation>{0}의 단위에 배율이 붙어 있습니다.</translation>
    </message>
    <message>
      <source>Give the readings in a plain one, such as kPa, m or %.</source>
      <translation>kPa, m, %처럼 배율 없는 단위로 주세요.</translation>
    </message>
    <message>
      <source>{0} names the units {1} and {2}.</source>
      <translation>{0}에 단위가 {1}과(와) {2} 두 개 있습니다.</translation>
    </message>
    <message>
      <source>Keep one, as in suction_40cm_kPa.</source>
      <translation>suction_40cm_kPa처럼 하나만 남기세요.</translation>
    </message>
    <message>
      <source>{0} is in {1}.</source>
      <translation>{0}의 단위는 {1}입니다.</translation>
    </message>
    <message>
      <source>Give the water content by volume, in m3/m3 or %.</source>
      <translation>체적함수비를 m3/m3 또는 %로 주세요.</translation>
    </message>
    <message>
      <source>{0} does not give its unit.</source>
      <translation>{0}에 단위가 없습니다.</translation>
    </message>
    <message>
      <source>Name it depth_m or depth_cm.</source>
      <translation>이름을 depth_m 또는 depth_cm로 하세요.</translation>
    </message>
    <message>
      <source>{0} can be read as more than one depth.</source>
      <translation>{0}은(는) 여러 깊이로 읽힐 수 있습니다.</translation>
    </message>
    <message>
      <source>Name one, as in VWC_20cm or VWC_0.2m.</source>
      <translation>VWC_20cm 또는 VWC_0.2m처럼 깊이를 하나만 적으세요.</translation>
    </message>
    <message>
      <source>Name them as in VWC_20cm, suction_40cm_kPa or water_table_m; or give depth_m, water_content and pressure_kpa.</source>
      <translation>VWC_20cm, suction_40cm_kPa, water_table_m처럼 이름을 붙이거나 depth_m, water_content, pressure_kpa 열을 주세요.</translation>
    </message>
    <message>
      <source>The order of the sensors' dates is {0}; it must be one of {1}.</source>
      <translation>센서 날짜 순서가 {0}입니다. {1} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>{0} has no column of a sensor's readings. {1}</source>
      <translation>{0}에 센서 측정값 열이 없습니다. {1}</translation>
    </message>
    <message>
      <source>{0} is left out, since it does not count from the ground or from the sensor.</source>
      <translation>{0}은(는) 지표나 센서를 기준으로 한 값이 아니어서 제외합니다.</translation>
    </message>
    <message>
      <source>Give a depth below the ground, as water_table_m.</source>
      <translation>water_table_m처럼 지표 아래 깊이로 주세요.</translation>
    </message>
    <message>
      <source>{0} is left out, since it names no depth.</source>
      <translation>{0}은(는) 깊이가 없어 제외합니다.</translation>
    </message>
    <message>
      <source>at {0} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} has no readings that can be used.</source>
      <translation>{0}에 쓸 수 있는 측정값이 없습니다.</translation>
    </message>
    <message>
      <source>{0} holds {1} sensors; the limit is {2}.</source>
      <translation>{0}에 센서가 {1}개 있습니다. 한도는 {2}개입니다.</translation>
    </message>
    <message>
      <source>Columns that are not used: {0}.</source>
      <translation>쓰지 않은 열: {0}.</translation>
    </message>
    <message>
      <source>{0} has other columns than the rows below it.</source>
      <translation>{0}의 열이 그 아래 행들과 다릅니다.</translation>
    </message>
    <message>
      <source>Part them with commas.</source>
      <translation>쉼표로 구분하세요.</translation>
    </message>
    <message>
      <source>{0} has several columns of depths: {1}.</source>
      <translation>{0}에 깊이 열이 여러 개 있습니다: {1}.</translation>
    </message>
    <message>
      <source>{0} has both signs.</source>
      <translation>{0}에 양수와 음수가 섞여 있습니다.</translation>
    </message>
    <message>
      <source>Give each depth below the ground.</source>
      <translation>모든 깊이를 지표 아래 깊이로 주세요.</translation>
    </message>
    <message>
      <source>{0} has a reading, but no depth.</source>
      <translation>{0}에 측정값은 있지만 깊이가 없습니다.</translation>
    </message>
    <message>
      <source>{0} has different readings at the same time, {1} times.</source>
      <translation>{0}에 같은 시각의 서로 다른 측정값이 {1}번 있습니다.</translation>
    </message>
    <message>
      <source>If they are of several probes, name each in a column sensor.</source>
      <translation>여러 센서의 값이라면 sensor 열에 각각의 이름을 적으세요.</translation>
    </message>
    <message>
      <source>Pressure at {0} m</source>
      <translation>{0} m 깊이의 압력</translation>
    </message>
    <message>
      <source>Water content at {0} m</source>
      <translation>{0} m 깊이의 체적함수비</translation>
    </message>
    <message>
      <source>A water content is 0 to 1 m3/m3, or 0 to 100 %.</source>
      <translation>체적함수비는 0~1 m3/m3 또는 0~100 %입니다.</translation>
    </message>
    <message>
      <source>Name it as in {0}.</source>
      <translation>{0}처럼 이름을 붙이세요.</translation>
    </message>
    <message>
      <source>Give the water table as a positive depth below the ground.</source>
      <translation>지하수위는 지표 아래 깊이(양수)로 주세요.</translation>
    </message>
    <message>
      <source>At {0} m a pressure stays under {1} kPa.</source>
      <translation>깊이 {0} m의 압력은 {1} kPa를 넘지 않습니다.</translation>
    </message>
    <message>
      <source>If these are suctions, name the column suction.</source>
      <translation>흡수력이라면 열 이름을 suction으로 하세요.</translation>
    </message>
    <message>
      <source>If they are absolute, take off the air's pressure.</source>
      <translation>절대압이라면 대기압을 빼세요.</translation>
    </message>
    <message>
      <source>{0} has {1} of {2} readings that cannot be. {3}</source>
      <translation>{0}의 측정값 {2}개 중 {1}개는 불가능한 값입니다. {3}</translation>
    </message>
    <message>
      <source>{0} has readings that cannot be, which are left out: {1}.</source>
      <translation>{0}에서 불가능한 값이어서 제외한 측정값: {1}.</translation>
    </message>
    <message>
      <source>{0} names no unit, and is taken as percent by volume.</source>
      <translation>{0}에 단위가 없어 체적 백분율로 간주합니다.</translation>
    </message>
    <message>
      <source>{0} is named as percent, but never passes 1.</source>
      <translation>{0}은(는) 백분율로 표기되어 있지만 1을 넘는 값이 없습니다.</translation>
    </message>
    <message>
      <source>If it is in m3/m3, name that.</source>
      <translation>m3/m3라면 머리글에 적으세요.</translation>
    </message>
    <message>
      <source>{0} is named as suction, but is mostly negative.</source>
      <translation>{0}은(는) 흡수력으로 표기되어 있지만 대부분 음수입니다.</translation>
    </message>
    <message>
      <source>If dry soil reads negative, name it pressure.</source>
      <translation>마른 흙에서 음수라면 이름을 pressure로 하세요.</translation>
    </message>
    <message>
      <source>{0} is mostly positive, so its sign is in doubt.</source>
      <translation>{0}은(는) 대부분 양수여서 부호가 불분명합니다.</translation>
    </message>
    <message>
      <source>Name it suction if dry soil reads positive, or else pressure.</source>
      <translation>마른 흙에서 양수라면 suction으로, 아니면 pressure로 이름을 붙이세요.</translation>
    </message>
    <message>
      <source>Is it in Pa?</source>
      <translation>단위가 Pa입니까?</translation>
    </message>
    <message>
      <source>Is it in cm?</source>
      <translation>단위가 cm입니까?</translation>
    </message>
    <message>
      <source>Is it in mm?</source>
      <translation>단위가 mm입니까?</translation>
    </message>
    <message>
      <source>Is it in mm/h or cm/day?</source>
      <translation>단위가 mm/h 또는 cm/day입니까?</translation>
    </message>
    <message>
      <source>Is it in radians, or a tangent?</source>
      <translation>라디안 단위이거나 탄젠트 값입니까?</translation>
    </message>
    <message>
      <source>Is it in N/m³ or kg/m³?</source>
      <translation>단위가 N/m³ 또는 kg/m³입니까?</translation>
    </message>
    <message>
      <source>Is it in g/cm³?</source>
      <translation>단위가 g/cm³입니까?</translation>
    </message>
    <message>
      <source>Is it in kg/m³?</source>
      <translation>단위가 kg/m³입니까?</translation>
    </message>
    <message>
      <source>Is it in kN/m³?</source>
      <translation>단위가 kN/m³입니까?</translation>
    </message>
    <message>
      <source>Is it in percent?</source>
      <translation>단위가 백분율입니까?</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}; {3}</source>
      <translation>{0}: {1} 값이 {2}입니다. {3}</translation>
    </message>
    <message>
      <source>it must be {0}{1}{2}. {3}</source>
      <translation>허용되는 값은 {0}{1}{2}입니다. {3}</translation>
    </message>
    <message>
      <source>{0}: {1} is "{2}"; it must be one of {3}.{4}</source>
      <translation>{0}: {1} 값이 "{2}"입니다. {3} 중 하나여야 합니다.{4}</translation>
    </message>
    <message>
      <source>a number or a raster's path</source>
      <translation>숫자 또는 래스터 경로</translation>
    </message>
    <message>
      <source>a number, or a list of them</source>
      <translation>숫자 또는 숫자 목록</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>정수</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true 또는 false</translation>
    </message>
    <message>
      <source>a name in quotes</source>
      <translation>따옴표로 묶은 이름</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>따옴표로 묶은 텍스트</translation>
    </message>
    <message>
      <source>a path in quotes</source>
      <translation>따옴표로 묶은 경로</translation>
    </message>
    <message>
      <source>a time such as "2022-08-08 21:00", or hours</source>
      <translation>"2022-08-08 21:00" 형식의 시각 또는 시간 수</translation>
    </message>
    <message>
      <source>Say which under [units], as catchment_m = "m", "cells", "m2" or "km2".</source>
      <translation>[units]에 catchment_m = "m", "cells", "m2" 또는 "km2"로 단위를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} states no unit, and its values look like {1}.</source>
      <translation>{0}에 단위가 명시되어 있지 않으며, 값으로 보아 {1} 단위인 것 같습니다.</translation>
    </message>
    <message>
      <source>If not: {0}</source>
      <translation>그렇지 않은 경우: {0}</translation>
    </message>
    <message>
      <source>, and {0} m is added for the cell itself</source>
      <translation>, 셀 자체의 몫으로 {0} m 추가</translation>
    </message>
    <message>
      <source>Each is {0} m of specific catchment{1}.</source>
      <translation>한 단위는 비집수면적 {0} m에 해당합니다{1}.</translation>
    </message>
    <message>
      <source>{0} goes down to {1}, but no cell of {2} m has so small a specific catchment.</source>
      <translation>{0}의 최솟값은 {1}이지만, {2} m 셀의 비집수면적은 그렇게 작을 수 없습니다.</translation>
    </message>
    <message>
      <source>It may be a count of cells or an area; a logarithm will not do. {0}</source>
      <translation>셀 개수나 면적일 수 있습니다. 로그값은 사용할 수 없습니다. {0}</translation>
    </message>
    <message>
      <source>{0} is taken as metres, but may be a count of cells or an area. {1}</source>
      <translation>{0}을(를) 미터 단위로 간주하지만, 셀 개수나 면적일 수도 있습니다. {1}</translation>
    </message>
    <message>
      <source>its table</source>
      <translation>해당 표</translation>
    </message>
    <message>
      <source>{0} has {1} that are not in {2}: {3}.</source>
      <translation>{0}에 {2}에는 없는 {1}이(가) 있습니다: {3}.</translation>
    </message>
    <message>
      <source>The table has {0}.</source>
      <translation>표에는 {0}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>overlapping {0}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {0} cells, polygons of different classes in {1} overlap.</source>
      <translation>셀 {0}개에서 {1}의 분류가 서로 다른 폴리곤이 겹칩니다.</translation>
    </message>
    <message>
      <source>The smaller one is used.</source>
      <translation>더 작은 쪽을 사용합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} is out of range in {2} cells, as far as {3}; {4}</source>
      <translation>{0}: {1} 값이 셀 {2}개에서 범위를 벗어나 {3}에 이릅니다. {4}</translation>
    </message>
    <message>
      <source>In {0} cells the void ratio is outside the range on which its family was tested, so the curve has the shape of the nearest tested soil. status.tif flags them.</source>
      <translation>셀 {0}개의 간극비가 해당 토질군의 시험 범위를 벗어나므로, 가장 가까운 시험 토질의 곡선 형상을 사용합니다. 해당 셀은 status.tif에 표시됩니다.</translation>
    </message>
    <message>
      <source>{0} covers no cell of {1} that has a height.</source>
      <translation>{0}은(는) {1}에서 표고가 있는 셀을 하나도 포함하지 않습니다.</translation>
    </message>
    <message>
      <source>{0} holds nothing but nodata.</source>
      <translation>{0}에는 nodata만 있습니다.</translation>
    </message>
    <message>
      <source>{0} ({1}) has no values where {2} has heights.</source>
      <translation>{2}에 표고가 있는 곳에 {0}({1})의 값이 없습니다.</translation>
    </message>
    <message>
      <source>{0} is too narrow to have a slope: a cell needs neighbours both ways.</source>
      <translation>{0}은(는) 너무 좁아 경사를 구할 수 없습니다. 셀에는 가로와 세로 모두 인접 셀이 필요합니다.</translation>
    </message>
    <message>
      <source>{0} has no value</source>
      <translation>{0}에 값이 없습니다</translation>
    </message>
    <message>
      <source>No slope can be worked out</source>
      <translation>경사를 계산할 수 없습니다</translation>
    </message>
    <message>
      <source>{0} in {1} of {2} cells.</source>
      <translation>셀 {2}개 중 {1}개에서 {0}.</translation>
    </message>
    <message>
      <source>They get no result.</source>
      <translation>해당 셀에는 결과가 없습니다.</translation>
    </message>
    <message>
      <source>No cell has a value in all of {0}.</source>
      <translation>{0} 모두에 값이 있는 셀이 없습니다.</translation>
    </message>
    <message>
      <source>{0} has more than {1} different values, so it is no map of classes.</source>
      <translation>{0}에는 서로 다른 값이 {1}개보다 많으므로 분류 지도가 아닙니다.</translation>
    </message>
    <message>
      <source>{0} matches the DEM's slope if it is in {1}, but slope_deg is in degrees.</source>
      <translation>{0}은(는) {1} 단위로 보면 DEM의 경사와 일치하지만, slope_deg의 단위는 도입니다.</translation>
    </message>
    <message>
      <source>Convert it, or leave it out to derive the slope from the DEM.</source>
      <translation>단위를 변환하거나, 생략하여 DEM에서 경사를 구하세요.</translation>
    </message>
    <message>
      <source>{0} differs from the DEM's own slope by {1} on average.</source>
      <translation>{0}은(는) DEM 자체의 경사와 평균 {1}만큼 차이가 납니다.</translation>
    </message>
    <message>
      <source>Is it in degrees?</source>
      <translation>단위가 도(°)입니까?</translation>
    </message>
    <message>
      <source>{0} has {1} x {2} cells; the limit is {3}.</source>
      <translation>{0}의 셀은 {1} x {2}개이며, 한도는 {3}입니다.</translation>
    </message>
    <message>
      <source>Clip it, or use larger cells.</source>
      <translation>잘라내거나 더 큰 셀을 사용하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} x {2} cells of {3} m</source>
      <translation>{0}: 셀 {1} x {2}개, 셀 크기 {3} m</translation>
    </message>
    <message>
      <source>on the ground</source>
      <translation>(지상 거리 기준)</translation>
    </message>
    <message>
      <source>{0} has no CRS, so its units are taken as metres.</source>
      <translation>{0}에 좌표계가 없어 단위를 미터로 간주합니다.</translation>
    </message>
    <message>
      <source>Clip the DEM, or give [terrain] catchment_m as a raster.</source>
      <translation>DEM을 잘라내거나 [terrain] catchment_m을 래스터로 지정하세요.</translation>
    </message>
    <message>
      <source>The catchment area of {0}</source>
      <translation>{0}의 집수면적</translation>
    </message>
    <message>
      <source>Routing water over {0}</source>
      <translation>셀 간 흐름 계산: {0}</translation>
    </message>
    <message>
      <source>Clip the DEM.</source>
      <translation>DEM을 잘라내세요.</translation>
    </message>
    <message>
      <source>{0} has a height of {1} m.</source>
      <translation>{0}에 {1} m의 표고가 있습니다.</translation>
    </message>
    <message>
      <source>If that marks a hole, declare it as the file's nodata; if the heights are not in metres, set [terrain] elevation_unit.</source>
      <translation>이 값이 결측을 뜻하면 파일의 nodata로 지정하고, 표고가 미터 단위가 아니면 [terrain] elevation_unit을 설정하세요.</translation>
    </message>
    <message>
      <source>The CRS of {0} is in feet, so its heights are taken as feet too.</source>
      <translation>{0}의 좌표계가 피트 단위이므로 표고도 피트로 간주합니다.</translation>
    </message>
    <message>
      <source>If they are metres, every slope is three times too gentle: set [terrain] elevation_unit to "m".</source>
      <translation>표고가 미터라면 모든 경사가 실제의 3분의 1로 계산됩니다. [terrain] elevation_unit을 "m"으로 설정하세요.</translation>
    </message>
    <message>
      <source>Setting it to "ft" confirms feet.</source>
      <translation>"ft"로 설정하면 피트로 확정됩니다.</translation>
    </message>
    <message>
      <source>slope_deg gives every cell {0}°, although the DEM has slopes of up to {1}°.</source>
      <translation>DEM에는 최대 {1}°의 경사가 있지만, slope_deg가 모든 셀에 {0}°를 적용합니다.</translation>
    </message>
    <message>
      <source>Leave it out to use the DEM's.</source>
      <translation>DEM의 경사를 사용하려면 생략하세요.</translation>
    </message>
    <message>
      <source>No slope is steeper than {0}°.</source>
      <translation>{0}°보다 가파른 경사가 없습니다.</translation>
    </message>
    <message>
      <source>Check the DEM's CRS and elevation_unit.</source>
      <translation>DEM의 좌표계와 elevation_unit을 확인하세요.</translation>
    </message>
    <message>
      <source>soil_depth_m reaches {0} m, which is very deep for a shallow slide.</source>
      <translation>soil_depth_m이 {0} m에 이르며, 얕은 산사태로 보기에는 매우 깊습니다.</translation>
    </message>
    <message>
      <source>water_table_m reaches {0} m.</source>
      <translation>water_table_m이 {0} m에 이릅니다.</translation>
    </message>
    <message>
      <source>It is a depth below the ground, not an elevation: if it is one, the soil starts far too dry.</source>
      <translation>이 값은 표고가 아니라 지표 아래 깊이입니다. 표고를 입력했다면 흙이 지나치게 건조한 상태에서 시작합니다.</translation>
    </message>
    <message>
      <source>Cells of {0} m are too coarse to show most hollows, so the soil depth follows only the larger ones, and small steep slopes are missed.</source>
      <translation>{0} m 셀은 너무 커서 대부분의 오목부를 나타내지 못하므로, 토심은 큰 오목부만 반영하고 작은 급경사면은 누락됩니다.</translation>
    </message>
    <message>
      <source>A DEM of 10 m or finer is better.</source>
      <translation>해상도가 10 m이거나 더 정밀한 DEM이 좋습니다.</translation>
    </message>
    <message>
      <source>{0} has {1} bands; the first is used.</source>
      <translation>{0}에 밴드가 {1}개 있어 첫 번째를 사용합니다.</translation>
    </message>
    <message>
      <source>, reprojected to the DEM's CRS</source>
      <translation>, DEM의 좌표계로 재투영됨</translation>
    </message>
    <message>
      <source>reprojected and</source>
      <translation>재투영 및</translation>
    </message>
    <message>
      <source>resampled to the DEM's grid ({0})</source>
      <translation>DEM 격자에 맞게 리샘플링({0})</translation>
    </message>
    <message>
      <source>{0} was {1}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only one of {0} and {1} has a CRS; they are taken to share it.</source>
      <translation>{0}, {1} 중 하나에만 좌표계가 있어 같은 좌표계로 간주합니다.</translation>
    </message>
    <message>
      <source>{0} says that it is in "{1}", which is not a unit known for {2}.</source>
      <translation>{0}에 명시된 단위 "{1}"은(는) {2}의 단위로 인식되지 않습니다.</translation>
    </message>
    <message>
      <source>It is taken as {0}; to settle it, give {1} its unit under [units].</source>
      <translation>{0}(으)로 간주합니다. 확정하려면 [units]에 {1}의 단위를 지정하세요.</translation>
    </message>
    <message>
      <source>a plain number</source>
      <translation>단위 없는 숫자</translation>
    </message>
    <message>
      <source>{0} is in {1}, and is converted to {2}.</source>
      <translation>{0}의 단위는 {1}이며, {2}(으)로 변환합니다.</translation>
    </message>
    <message>
      <source>{0}: crs is "{1}", which names no coordinate system.</source>
      <translation>{0}: crs 값 "{1}"에 해당하는 좌표계가 없습니다.</translation>
    </message>
    <message>
      <source>Use a form such as "EPSG:5186".</source>
      <translation>"EPSG:5186"과 같은 형식을 사용하세요.</translation>
    </message>
    <message>
      <source>{0} has no values over the cells to be mapped.</source>
      <translation>지도화할 셀에 {0}의 값이 없습니다.</translation>
    </message>
    <message>
      <source>{0} has no value in {1} of {2} cells.</source>
      <translation>셀 {2}개 중 {1}개에 {0}의 값이 없습니다.</translation>
    </message>
    <message>
      <source>Give a gauge's record, or else gauges, grid, or a design storm's duration_h.</source>
      <translation>우량계 기록을 지정하거나, gauges, grid 또는 설계강우의 duration_h를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} has rain that varies in space.</source>
      <translation>{0}의 강우는 위치에 따라 다릅니다.</translation>
    </message>
    <message>
      <source>Give a dem, and choose a cell with --at X,Y.</source>
      <translation>dem을 지정하고 --at X,Y로 셀을 선택하세요.</translation>
    </message>
    <message>
      <source>{0} of the {1} cells that drain into the study area lack an input.</source>
      <translation>대상 지역으로 배수되는 셀 {1}개 중 {0}개에 입력값이 없습니다.</translation>
    </message>
    <message>
      <source>Their storm water is not routed, so the ground below them can be wetter than shown.</source>
      <translation>그 셀의 빗물은 흐름에 반영되지 않으므로, 그 아래 지반은 표시된 것보다 습할 수 있습니다.</translation>
    </message>
    <message>
      <source>The run continues from {0}.</source>
      <translation>{0}에서 이어서 실행합니다.</translation>
    </message>
    <message>
      <source>{0} is incomplete.</source>
      <translation>{0}이(가) 불완전합니다.</translation>
    </message>
    <message>
      <source>{0} and {1}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{0} have no values over the DEM.</source>
      <translation>DEM 범위에 {0}의 값이 없습니다.</translation>
    </message>
    <message>
      <source>shares of 1</source>
      <translation>전체를 1로 한 비율</translation>
    </message>
    <message>
      <source>{0} seem to be in different units.</source>
      <translation>{0}의 단위가 서로 다른 것 같습니다.</translation>
    </message>
    <message>
      <source>Give both in percent, or both in g/kg.</source>
      <translation>둘 다 백분율로 또는 둘 다 g/kg으로 지정하세요.</translation>
    </message>
    <message>
      <source>{0} are in {1}; the medians are {2} % and {3} %.</source>
      <translation>{0}의 단위는 {1}이며, 중앙값은 {2} %와 {3} %입니다.</translation>
    </message>
    <message>
      <source>{0} leave {1} of the DEM blank.</source>
      <translation>DEM의 {1}에 {0}의 값이 없습니다.</translation>
    </message>
    <message>
      <source>It gets their medians.</source>
      <translation>그 부분에는 각각의 중앙값을 적용합니다.</translation>
    </message>
    <message>
      <source>{0} give a cell {1} % sand and {2} % clay.</source>
      <translation>{0}에 따르면 모래 {1} %, 점토 {2} %인 셀이 있습니다.</translation>
    </message>
    <message>
      <source>Check their units.</source>
      <translation>각각의 단위를 확인하세요.</translation>
    </message>
    <message>
      <source>Its blanks get its median, {0} g/cm³.</source>
      <translation>빈 곳에는 중앙값 {0} g/cm³를 적용합니다.</translation>
    </message>
    <message>
      <source>{0} has no {1}.</source>
      <translation>{0}에 {1}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>Run it again with --save-state, or [output] save_state.</source>
      <translation>--save-state 또는 [output] save_state를 사용하여 다시 실행하세요.</translation>
    </message>
    <message>
      <source>{0} is not a state that RainSlope saved.</source>
      <translation>{0}은(는) RainSlope가 저장한 상태가 아닙니다.</translation>
    </message>
    <message>
      <source>{0} is a state of format {1}; this release reads format {2}.</source>
      <translation>{0}은(는) 형식 {1}의 상태이며, 이 버전은 형식 {2}을(를) 읽습니다.</translation>
    </message>
    <message>
      <source>{0} was saved on other terrain: its grid is not the DEM's.</source>
      <translation>{0}은(는) 다른 지형에서 저장되었습니다. 격자가 DEM과 다릅니다.</translation>
    </message>
    <message>
      <source>Only one of {0} and the rain has a time zone, so they cannot be lined up.</source>
      <translation>{0}와(과) 강우 중 하나에만 시간대가 있어 시각을 맞출 수 없습니다.</translation>
    </message>
    <message>
      <source>{0} was saved at {1}, but the rain begins at {2}.</source>
      <translation>{0}은(는) {1}에 저장되었지만, 강우는 {2}에 시작합니다.</translation>
    </message>
    <message>
      <source>Give rain that goes on from that time.</source>
      <translation>그 시각부터 이어지는 강우를 지정하세요.</translation>
    </message>
    <message>
      <source>soil depth</source>
      <translation>토심</translation>
    </message>
    <message>
      <source>{0} was saved on other terrain: a cell's {1} was {2}, and is now {3}.</source>
      <translation>{0}은(는) 다른 지형에서 저장되었습니다. 한 셀의 {1} 값이 당시에는 {2}, 지금은 {3}입니다.</translation>
    </message>
    <message>
      <source>Node {0}: share of the depth</source>
      <translation>절점 {0}: 깊이 비율</translation>
    </message>
    <message>
      <source>Node {0}: pore pressure</source>
      <translation>절점 {0}: 간극수압</translation>
    </message>
    <message>
      <source>may look safer here than in TRIGRS</source>
      <translation>여기서는 TRIGRS보다 안전하게 보일 수 있습니다</translation>
    </message>
    <message>
      <source>TRIGRS's saturated model (zone {0}) has no counterpart.</source>
      <translation>TRIGRS의 포화 모델(구역 {0})에 대응하는 기능이 없습니다.</translation>
    </message>
    <message>
      <source>The soil gets a curve with its diffusivity, which fills sooner and is no measured curve.</source>
      <translation>흙에는 해당 확산계수를 갖는 곡선을 적용하며, 이 곡선은 더 빨리 포화되고 실측 곡선이 아닙니다.</translation>
    </message>
    <message>
      <source>Give a real one if you have it.</source>
      <translation>실측 곡선이 있으면 지정하세요.</translation>
    </message>
    <message>
      <source>Where the water table rises, FS can be a tenth above TRIGRS's: here the soil above it holds more of the rain.</source>
      <translation>지하수위가 상승하는 곳에서는 안전율이 TRIGRS보다 10분의 1 정도 높을 수 있습니다. 여기서는 그 위의 흙이 빗물을 더 많이 머금기 때문입니다.</translation>
    </message>
    <message>
      <source>Strengths that were fitted in TRIGRS need fitting again.</source>
      <translation>TRIGRS에서 보정한 강도는 다시 보정해야 합니다.</translation>
    </message>
    <message>
      <source>In {0} cells the water table is within 1/Alpha of the surface, where TRIGRS changes to its saturated model.</source>
      <translation>셀 {0}개의 지하수위가 지표에서 1/Alpha 이내에 있으며, 이 경우 TRIGRS는 포화 모델로 전환합니다.</translation>
    </message>
    <message>
      <source>Here their pores must fill first, so they {0}.</source>
      <translation>여기서는 간극이 먼저 채워져야 하므로 해당 셀은 {0}.</translation>
    </message>
    <message>
      <source>psi0 = -1/Alpha has no counterpart.</source>
      <translation>psi0 = -1/Alpha에 대응하는 기능이 없습니다.</translation>
    </message>
    <message>
      <source>The soil starts drier above the water table, and {0}.</source>
      <translation>지하수위 위의 흙이 더 건조한 상태에서 시작하며, {0}.</translation>
    </message>
    <message>
      <source>Raising water_table_m by 1/Alpha errs the other way.</source>
      <translation>water_table_m의 수위를 1/Alpha만큼 올리면 반대 방향의 오차가 생깁니다.</translation>
    </message>
    <message>
      <source>The project ignores suction, which always counts here.</source>
      <translation>이 프로젝트는 모관흡수력을 무시하지만, 여기서는 항상 반영합니다.</translation>
    </message>
    <message>
      <source>In {0} cells the water table starts below the soil, and they {1}.</source>
      <translation>셀 {0}개의 초기 지하수위가 토층보다 아래에 있으며, 해당 셀은 {1}.</translation>
    </message>
    <message>
      <source>Starting it at the soil's base removes that.</source>
      <translation>초기 지하수위를 토층 바닥에 두면 이 차이가 없어집니다.</translation>
    </message>
    <message>
      <source>Upward seepage (rizero below 0) has no counterpart.</source>
      <translation>상향 침투(rizero가 0 미만)에 대응하는 기능이 없습니다.</translation>
    </message>
    <message>
      <source>Its {0} cells {1}.</source>
      <translation>해당 셀 {0}개는 {1}.</translation>
    </message>
    <message>
      <source>In {0} cells the water table is above the ground.</source>
      <translation>셀 {0}개의 지하수위가 지표보다 높습니다.</translation>
    </message>
    <message>
      <source>It starts at the surface, so they {0}.</source>
      <translation>지하수위가 지표에서 시작하므로 해당 셀은 {0}.</translation>
    </message>
    <message>
      <source>In {0} cells rizero is at least K-sat, so the soil starts saturated.</source>
      <translation>셀 {0}개에서 rizero가 K-sat 이상이므로 흙이 포화 상태에서 시작합니다.</translation>
    </message>
    <message>
      <source>The flow direction "hydro" has no counterpart.</source>
      <translation>흐름 방향 "hydro"에 대응하는 기능이 없습니다.</translation>
    </message>
    <message>
      <source>Groundwater flows along the slope, at cos² of that pressure, so slopes {0}.</source>
      <translation>지하수가 사면을 따라 흘러 수압이 그 값의 cos²배가 되므로, 사면은 {0}.</translation>
    </message>
    <message>
      <source>Runoff routing has no counterpart: runoff leaves the map.</source>
      <translation>지표 유출 추적에 대응하는 기능이 없습니다. 유출수는 지도 밖으로 빠져나갑니다.</translation>
    </message>
    <message>
      <source>Ground that it would soak into {0}.</source>
      <translation>유출수가 스며들었을 지반은 {0}.</translation>
    </message>
    <message>
      <source>Infinite depth (mmax below 0) has no counterpart.</source>
      <translation>무한 깊이(mmax가 0 미만)에 대응하는 기능이 없습니다.</translation>
    </message>
    <message>
      <source>The soil lies on sealed bedrock, so water rises sooner. [water] bedrock_ks_m_s lets it leak.</source>
      <translation>흙이 불투수 기반암 위에 있으므로 수위가 더 빨리 상승합니다. [water] bedrock_ks_m_s로 누수를 허용할 수 있습니다.</translation>
    </message>
    <message>
      <source>TRIGRS skips slopes outside {0} to {1}°.</source>
      <translation>TRIGRS는 {0}~{1}° 범위 밖의 경사를 건너뜁니다.</translation>
    </message>
    <message>
      <source>Here every cell is solved.</source>
      <translation>여기서는 모든 셀을 계산합니다.</translation>
    </message>
    <message>
      <source>As in TRIGRS, no water drains sideways. [water] lateral_drainage = true lets ridges drain, given a real DEM.</source>
      <translation>TRIGRS와 마찬가지로 측방 배수는 없습니다. 실제 DEM이 있으면 [water] lateral_drainage = true로 능선부의 배수를 반영할 수 있습니다.</translation>
    </message>
    <message>
      <source>the slope grid (slofil)</source>
      <translation>경사 격자(slofil)</translation>
    </message>
    <message>
      <source>Importing {0}</source>
      <translation>{0} 가져오기</translation>
    </message>
    <message>
      <source>Clip the project's grids.</source>
      <translation>프로젝트의 격자를 잘라내세요.</translation>
    </message>
    <message>
      <source>{0} has {1} x {2} cells, and {3} {4} x {5}.</source>
      <translation>{0}의 셀은 {1} x {2}개이고, {3}의 셀은 {4} x {5}개입니다.</translation>
    </message>
    <message>
      <source>TRIGRS pairs its grids cell by cell, so resample them to one size.</source>
      <translation>TRIGRS는 격자를 셀 단위로 대응시키므로 같은 크기로 리샘플링하세요.</translation>
    </message>
    <message>
      <source>{0}, {1}, holds nothing but nodata.</source>
      <translation>{0}({1})에는 nodata만 있습니다.</translation>
    </message>
    <message>
      <source>Check its NODATA_value.</source>
      <translation>NODATA_value를 확인하세요.</translation>
    </message>
    <message>
      <source>{0} spans {1}, and {2} {3}.</source>
      <translation>{0}의 범위는 {1}이고, {2}의 범위는 {3}입니다.</translation>
    </message>
    <message>
      <source>As in TRIGRS, they are paired cell by cell all the same.</source>
      <translation>그래도 TRIGRS와 마찬가지로 셀 단위로 대응시킵니다.</translation>
    </message>
    <message>
      <source>{0} needs {1}, but names no file for it.</source>
      <translation>{0}에 {1}이(가) 필요하지만 파일이 지정되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>Name one.</source>
      <translation>파일을 지정하세요.</translation>
    </message>
    <message>
      <source>{0} names {1} as {2}, but there is no such file in or under {3}.</source>
      <translation>{0}에서 {1}을(를) {2}(으)로 지정했지만, {3} 및 그 하위 폴더에 해당 파일이 없습니다.</translation>
    </message>
    <message>
      <source>Put it there, or correct the name.</source>
      <translation>파일을 그곳에 두거나 이름을 수정하세요.</translation>
    </message>
    <message>
      <source>{0} names {1}, which may be any of {2}.</source>
      <translation>{0}에 지정된 {1}은(는) {2} 중 어느 것인지 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Spell it as one is.</source>
      <translation>그중 하나와 똑같이 표기하세요.</translation>
    </message>
    <message>
      <source>Cannot read {0}, {1}.</source>
      <translation>{0}({1})을(를) 읽을 수 없습니다.</translation>
    </message>
    <message>
      <source>Check its permissions.</source>
      <translation>접근 권한을 확인하세요.</translation>
    </message>
    <message>
      <source>There is no {0}, so {1} is taken as {2}.</source>
      <translation>{0}이(가) 없으므로 {1}을(를) {2}(으)로 간주합니다.</translation>
    </message>
    <message>
      <source>the grid of water-table depths</source>
      <translation>지하수위 깊이 격자</translation>
    </message>
    <message>
      <source>the grid of initial infiltration</source>
      <translation>초기 침투율 격자</translation>
    </message>
    <message>
      <source>the slope grid</source>
      <translation>경사 격자</translation>
    </message>
    <message>
      <source>The DEM, {0}, is not there.</source>
      <translation>DEM({0})이 없습니다.</translation>
    </message>
    <message>
      <source>The project names no DEM.</source>
      <translation>프로젝트에 DEM이 지정되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>A level one stands in, and the slopes come from the slope grid.</source>
      <translation>평탄한 DEM으로 대신하며, 경사는 경사 격자에서 가져옵니다.</translation>
    </message>
    <message>
      <source>FS is right, but for relief and sections set [terrain] dem to the real one.</source>
      <translation>안전율은 올바르지만, 지형 기복과 단면을 보려면 [terrain] dem에 실제 DEM을 지정하세요.</translation>
    </message>
    <message>
      <source>The project names no slope grid, so the slopes are the DEM's.</source>
      <translation>프로젝트에 경사 격자가 지정되어 있지 않아 DEM의 경사를 사용합니다.</translation>
    </message>
    <message>
      <source>the grid of soil depths</source>
      <translation>토심 격자</translation>
    </message>
    <message>
      <source>In {0} cells the soil's depth is below 0.</source>
      <translation>셀 {0}개의 토심이 0 미만입니다.</translation>
    </message>
    <message>
      <source>the grid of zones (zonfil)</source>
      <translation>구역 격자(zonfil)</translation>
    </message>
    <message>
      <source>{0} has the zones {1}, but {2} describes only 1 to {3}.</source>
      <translation>{0}에는 구역 {1}이(가) 있지만, {2}에는 1~{3}만 정의되어 있습니다.</translation>
    </message>
    <message>
      <source>Add them, or make those cells nodata.</source>
      <translation>구역을 추가하거나 해당 셀을 nodata로 바꾸세요.</translation>
    </message>
    <message>
      <source>Cannot write {0}: the scenario must be a file whose name ends in .toml.</source>
      <translation>{0}에 쓸 수 없습니다. 시나리오는 이름이 .toml로 끝나는 파일이어야 합니다.</translation>
    </message>
    <message>
      <source>{0} is the project itself, and is left alone.</source>
      <translation>{0}은(는) 프로젝트 자체이므로 변경하지 않습니다.</translation>
    </message>
    <message>
      <source>{0}: TRIGRS {1}, read in {2}; {3} x {4} cells in {5} zone{6}.</source>
      <translation>{0}: TRIGRS {1}, {2} 단위로 읽음. 셀 {3} x {4}개, 구역(zone{6}) {5}개.</translation>
    </message>
    <message>
      <source>Its inputs are copied to {0}.</source>
      <translation>입력 자료를 {0}에 복사했습니다.</translation>
    </message>
    <message>
      <source>Warning: {0}</source>
      <translation>경고: {0}</translation>
    </message>
    <message>
      <source>Before it can run: {0}</source>
      <translation>실행 전 필요한 조치: {0}</translation>
    </message>
    <message>
      <source>{0}: t is {1}; in seconds it must be 1 to {2}.</source>
      <translation>{0}: t 값이 {1}입니다. 초 단위로 1~{2} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>The run lasts only {0} s.</source>
      <translation>해석 기간이 {0} s에 불과합니다.</translation>
    </message>
    <message>
      <source>If the project is in hours or days, convert it to seconds.</source>
      <translation>프로젝트가 시간 또는 일 단위이면 초 단위로 변환하세요.</translation>
    </message>
    <message>
      <source>between {0} and {1} mm</source>
      <translation>{0}~{1} mm</translation>
    </message>
    <message>
      <source>, and then {0} without</source>
      <translation>, 이후 {0} 동안 무강우</translation>
    </message>
    <message>
      <source>Rain: {0} in {1}{2}.</source>
      <translation>강우: {1} 동안 {0}{2}.</translation>
    </message>
    <message>
      <source>The rain goes on until {0}, but t is {1}.</source>
      <translation>강우는 {0}까지 계속되지만 t 값은 {1}입니다.</translation>
    </message>
    <message>
      <source>As in TRIGRS, the run stops there, and the rest is not used.</source>
      <translation>TRIGRS와 마찬가지로 그 시점에서 실행을 멈추며, 나머지는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>the rain grid of period {0} (rifil)</source>
      <translation>기간 {0}의 강우 격자(rifil)</translation>
    </message>
    <message>
      <source>{0} has the rain {1}.</source>
      <translation>{0}에 강우 값 {1}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>If that marks a hole, make it the grid's NODATA_value.</source>
      <translation>이 값이 결측을 뜻하면 격자의 NODATA_value로 지정하세요.</translation>
    </message>
    <message>
      <source>Period {0} of {1} brings {2} mm in {3}, more than has ever been measured.</source>
      <translation>{1}의 기간 {0}에는 {3} 동안 {2} mm가 내려, 역대 관측 최댓값을 넘습니다.</translation>
    </message>
    <message>
      <source>{0} Its rate is read in {1}: is it in mm/h?</source>
      <translation>{0} 강우강도를 {1} 단위로 읽습니다. 혹시 mm/h 단위입니까?</translation>
    </message>
    <message>
      <source>Convert it, or lower it.</source>
      <translation>단위를 변환하거나 값을 낮추세요.</translation>
    </message>
    <message>
      <source>{0} It is kept, and what the soil cannot take runs off.</source>
      <translation>{0} 값은 그대로 사용하며, 흙에 침투하지 못한 물은 유출됩니다.</translation>
    </message>
    <message>
      <source>Check its unit.</source>
      <translation>단위를 확인하세요.</translation>
    </message>
    <message>
      <source>The rain grids are too large, so each {0} x {1} cells get their heaviest rain.</source>
      <translation>강우 격자가 너무 커서 {0} x {1} 셀마다 그중 가장 강한 강우를 적용합니다.</translation>
    </message>
    <message>
      <source>The output times share no step of use, so a map is saved every {0}. [output] every_h sets that.</source>
      <translation>출력 시각에 쓸 만한 공통 간격이 없어 {0}마다 지도를 저장합니다. 간격은 [output] every_h로 설정합니다.</translation>
    </message>
    <message>
      <source>{0} has more than {1} different values.</source>
      <translation>{0}에는 서로 다른 값이 {1}개보다 많습니다.</translation>
    </message>
    <message>
      <source>If those are its zones, give their table as a file.</source>
      <translation>이 값들이 구역이라면 구역 표를 파일로 지정하세요.</translation>
    </message>
    <message>
      <source>Give the void ratio, the porosity or the dry density.</source>
      <translation>간극비, 간극률 또는 건조밀도를 입력하세요.</translation>
    </message>
    <message>
      <source>The {0} relations were tested at void ratios from {1} to {2}.</source>
      <translation>{0} 관계식은 간극비 {1}~{2} 범위에서 시험되었습니다.</translation>
    </message>
    <message>
      <source>At {0} the curve has the shape of the nearest tested soil.</source>
      <translation>{0}에서는 가장 가까운 시험 토질의 곡선 형상을 사용합니다.</translation>
    </message>
    <message>
      <source>A measured curve is better.</source>
      <translation>실측 곡선을 사용하는 것이 좋습니다.</translation>
    </message>
    <message>
      <source>Give only one of the void ratio, the porosity and the dry density.</source>
      <translation>간극비, 간극률, 건조밀도 중 하나만 입력하세요.</translation>
    </message>
    <message>
      <source>The porosity is {0}; it must be between 0 and 1.</source>
      <translation>간극률이 {0}입니다. 0과 1 사이여야 합니다.</translation>
    </message>
    <message>
      <source>The dry density is {0}; it must be 0.3 to 2.6 g/cm³.</source>
      <translation>건조밀도가 {0}입니다. 0.3~2.6 g/cm³ 범위여야 합니다.</translation>
    </message>
    <message>
      <source>The void ratio is {0}; it must be 0.1 to 5.</source>
      <translation>간극비가 {0}입니다. 0.1~5 범위여야 합니다.</translation>
    </message>
    <message>
      <source>The sample</source>
      <translation>시료</translation>
    </message>
    <message>
      <source>The model is {0}; it must be one of {1}.</source>
      <translation>모델이 {0}입니다. {1} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>{0} needs water contents at two suctions at the very least; a sound fit needs eight or more.</source>
      <translation>{0}에는 최소 두 모관흡수력에서의 체적함수비가 필요하며, 신뢰할 만한 적합에는 8개 이상이 필요합니다.</translation>
    </message>
    <message>
      <source>{0}: the water content does not fall as the suction rises.</source>
      <translation>{0}: 모관흡수력이 커져도 체적함수비가 감소하지 않습니다.</translation>
    </message>
    <message>
      <source>Are the columns the other way round?</source>
      <translation>열이 서로 바뀌지 않았습니까?</translation>
    </message>
    <message>
      <source>{0} suctions are too few to trust a fit of {1} parameters.</source>
      <translation>모관흡수력 {0}개로는 매개변수 {1}개의 적합 결과를 신뢰하기 어렵습니다.</translation>
    </message>
    <message>
      <source>Measure at least {0}.</source>
      <translation>최소 {0}개를 측정하세요.</translation>
    </message>
    <message>
      <source>The points do not pin down {0}: very different values fit about as well.</source>
      <translation>측정점만으로는 {0}을(를) 확정할 수 없습니다. 크게 다른 값도 비슷하게 잘 맞습니다.</translation>
    </message>
    <message>
      <source>The driest point is still {0} saturated, so the dry end of the curve is a guess.</source>
      <translation>가장 건조한 점도 포화도가 {0}이므로, 곡선의 건조 측은 추정에 불과합니다.</translation>
    </message>
    <message>
      <source>The wettest point is only {0} saturated, so theta_s and the air entry are guesses.</source>
      <translation>가장 습윤한 점도 포화도가 {0}에 그치므로, theta_s와 공기함입치는 추정에 불과합니다.</translation>
    </message>
    <message>
      <source>Failure depends on that end.</source>
      <translation>파괴는 곡선의 이 구간에 좌우됩니다.</translation>
    </message>
    <message>
      <source>The best pore_connectivity, {0}, is not physical for this curve, so it is held at {1}.</source>
      <translation>최적 pore_connectivity 값 {0}은(는) 이 곡선에서 물리적으로 타당하지 않아 {1}(으)로 고정합니다.</translation>
    </message>
    <message>
      <source>The conductivities are too few or too close together to give the pore connectivity, so it stays 0.5.</source>
      <translation>투수계수 자료가 너무 적거나 서로 너무 가까워 간극 연결도를 구할 수 없으므로 0.5를 유지합니다.</translation>
    </message>
    <message>
      <source>No conductivity was measured near saturation, so ks is an extrapolation.</source>
      <translation>포화 부근에서 측정한 투수계수가 없어 ks는 외삽값입니다.</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>구역</translation>
    </message>
    <message>
      <source>A raster or polygons that say which soil lies where.</source>
      <translation>어디에 어떤 흙이 있는지 나타내는 래스터 또는 폴리곤입니다.</translation>
    </message>
    <message>
      <source>Zone field</source>
      <translation>구역 필드</translation>
    </message>
    <message>
      <source>The polygons' field that names the zone.</source>
      <translation>구역 이름이 들어 있는 폴리곤 필드입니다.</translation>
    </message>
    <message>
      <source>Soil table</source>
      <translation>토질 표</translation>
    </message>
    <message>
      <source>A row for each zone, with a column zone and any soil keys.</source>
      <translation>구역마다 한 행이며, zone 열과 필요한 토질 키 열로 구성됩니다.</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>프리셋</translation>
    </message>
    <message>
      <source>A published soil's curve and ks. It gives no strength.</source>
      <translation>문헌에 발표된 흙의 곡선과 ks입니다. 강도는 제공하지 않습니다.</translation>
    </message>
    <message>
      <source>Soil family</source>
      <translation>토질군</translation>
    </message>
    <message>
      <source>Estimates the retention curve from the void ratio: granite (SC, weathered), sandy (SM), cohesive (MH, CL, ML), one of those USCS symbols, or a family of your own.</source>
      <translation>간극비로 함수특성곡선을 추정합니다. granite(SC, 화강풍화토), sandy(SM), cohesive(MH, CL, ML), 이들 USCS 기호 중 하나 또는 사용자 정의 토질군을 지정합니다.</translation>
    </message>
    <message>
      <source>Void ratio</source>
      <translation>간극비</translation>
    </message>
    <message>
      <source>Volume of pores over volume of solids.</source>
      <translation>흙 입자의 부피에 대한 간극 부피의 비입니다.</translation>
    </message>
    <message>
      <source>Conductivity ks</source>
      <translation>포화투수계수 ks</translation>
    </message>
    <message>
      <source>Saturated hydraulic conductivity.</source>
      <translation>포화 상태의 투수계수입니다.</translation>
    </message>
    <message>
      <source>Cohesion</source>
      <translation>점착력</translation>
    </message>
    <message>
      <source>Effective cohesion c'.</source>
      <translation>유효 점착력 c'입니다.</translation>
    </message>
    <message>
      <source>Friction angle</source>
      <translation>마찰각</translation>
    </message>
    <message>
      <source>Effective angle of friction.</source>
      <translation>유효 마찰각입니다.</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>토지피복</translation>
    </message>
    <message>
      <source>A raster or polygons of vegetation classes.</source>
      <translation>식생 분류를 나타내는 래스터 또는 폴리곤입니다.</translation>
    </message>
    <message>
      <source>Cover field</source>
      <translation>피복 필드</translation>
    </message>
    <message>
      <source>The polygons' field that names the class.</source>
      <translation>분류 이름이 들어 있는 폴리곤 필드입니다.</translation>
    </message>
    <message>
      <source>Cover table</source>
      <translation>피복 표</translation>
    </message>
    <message>
      <source>A row for each class, with a column cover and any of root_cohesion_kpa, root_depth_m and surcharge_kpa.</source>
      <translation>분류마다 한 행이며, cover 열과 root_cohesion_kpa, root_depth_m, surcharge_kpa 중 필요한 열로 구성됩니다.</translation>
    </message>
    <message>
      <source>Cover legend</source>
      <translation>피복 범례</translation>
    </message>
    <message>
      <source>In place of a cover table: whose codes the land cover has. Each class gets a typical root cohesion.</source>
      <translation>피복 표 대신 토지피복이 따르는 코드 체계를 지정합니다. 각 분류에 뿌리 점착력의 대표값을 적용합니다.</translation>
    </message>
    <message>
      <source>Sand</source>
      <translation>모래</translation>
    </message>
    <message>
      <source>A raster, in percent or g/kg. With clay, it makes each texture class a zone.</source>
      <translation>백분율 또는 g/kg 단위의 래스터입니다. 점토와 함께 지정하면 각 토성 분류가 구역이 됩니다.</translation>
    </message>
    <message>
      <source>Clay</source>
      <translation>점토</translation>
    </message>
    <message>
      <source>A raster in the same unit as the sand.</source>
      <translation>모래와 같은 단위의 래스터입니다.</translation>
    </message>
    <message>
      <source>Porosity</source>
      <translation>간극률</translation>
    </message>
    <message>
      <source>Gives the void ratio, n / (1 - n).</source>
      <translation>간극비를 n / (1 - n)으로 구합니다.</translation>
    </message>
    <message>
      <source>Dry density</source>
      <translation>건조밀도</translation>
    </message>
    <message>
      <source>Gives the void ratio, from the specific gravity.</source>
      <translation>비중을 이용하여 간극비를 구합니다.</translation>
    </message>
    <message>
      <source>Retention model</source>
      <translation>함수특성 모델</translation>
    </message>
    <message>
      <source>The form of the retention curve.</source>
      <translation>함수특성곡선의 형태입니다.</translation>
    </message>
    <message>
      <source>Saturated θs</source>
      <translation>포화 θs</translation>
    </message>
    <message>
      <source>Water content at saturation. By default e / (1 + e).</source>
      <translation>포화 체적함수비입니다. 기본값은 e / (1 + e)입니다.</translation>
    </message>
    <message>
      <source>Residual θr</source>
      <translation>잔류 θr</translation>
    </message>
    <message>
      <source>Residual water content.</source>
      <translation>잔류 체적함수비입니다.</translation>
    </message>
    <message>
      <source>Air entry</source>
      <translation>공기함입치</translation>
    </message>
    <message>
      <source>van Genuchten's or Gardner's 1/α, Brooks and Corey's air entry, or Fredlund and Xing's a.</source>
      <translation>van Genuchten 또는 Gardner의 1/α, Brooks-Corey의 공기함입치, 또는 Fredlund-Xing의 a입니다.</translation>
    </message>
    <message>
      <source>Shape n</source>
      <translation>형상계수 n</translation>
    </message>
    <message>
      <source>van Genuchten's n.</source>
      <translation>van Genuchten의 n입니다.</translation>
    </message>
    <message>
      <source>Pore-size index λ</source>
      <translation>간극크기 지수 λ</translation>
    </message>
    <message>
      <source>Brooks and Corey's λ.</source>
      <translation>Brooks-Corey의 λ입니다.</translation>
    </message>
    <message>
      <source>Fredlund-Xing b</source>
      <translation>Fredlund-Xing b</translation>
    </message>
    <message>
      <source>The steepness of Fredlund and Xing's curve.</source>
      <translation>Fredlund-Xing 곡선의 기울기입니다.</translation>
    </message>
    <message>
      <source>Fredlund-Xing c</source>
      <translation>Fredlund-Xing c</translation>
    </message>
    <message>
      <source>The shape of its dry end.</source>
      <translation>곡선의 건조 측 형상입니다.</translation>
    </message>
    <message>
      <source>Fredlund-Xing hr</source>
      <translation>Fredlund-Xing hr</translation>
    </message>
    <message>
      <source>Its suction at residual water content.</source>
      <translation>잔류 체적함수비에서의 모관흡수력입니다.</translation>
    </message>
    <message>
      <source>Void ratio of ks</source>
      <translation>ks 측정 간극비</translation>
    </message>
    <message>
      <source>The void ratio at which ks was measured. If given, ks scales as e³/(1 + e).</source>
      <translation>ks를 측정한 간극비입니다. 지정하면 ks가 e³/(1 + e)에 비례하여 조정됩니다.</translation>
    </message>
    <message>
      <source>Anisotropy</source>
      <translation>이방성</translation>
    </message>
    <message>
      <source>Slope-parallel over normal conductivity, for lateral drainage.</source>
      <translation>사면 직각 방향에 대한 평행 방향 투수계수의 비로, 측방 배수에 사용합니다.</translation>
    </message>
    <message>
      <source>Conductivity model</source>
      <translation>투수계수 모델</translation>
    </message>
    <message>
      <source>Modified or plain van Genuchten-Mualem, Mualem's integral, or a power of Se. Plain VGM overstates safety when n &lt; 1.5. With another retention model, the default is that model's own.</source>
      <translation>수정 또는 일반 van Genuchten-Mualem, Mualem 적분, 또는 Se의 거듭제곱입니다. 일반 VGM은 n &lt; 1.5일 때 안전성을 과대평가합니다. 다른 함수특성 모델에서는 그 모델 고유의 식이 기본값입니다.</translation>
    </message>
    <message>
      <source>Power of Se</source>
      <translation>Se의 지수</translation>
    </message>
    <message>
      <source>For the power law: 3 after Irmay, 3.5 after Averjanov, 4 after Corey.</source>
      <translation>거듭제곱 법칙의 지수로, Irmay는 3, Averjanov는 3.5, Corey는 4입니다.</translation>
    </message>
    <message>
      <source>Air-entry ratio</source>
      <translation>공기함입치 비</translation>
    </message>
    <message>
      <source>Where modified VGM leaves the van Genuchten curve, as a share of the air entry.</source>
      <translation>수정 VGM이 van Genuchten 곡선에서 벗어나는 지점을 공기함입치에 대한 비율로 나타냅니다.</translation>
    </message>
    <message>
      <source>Pore connectivity</source>
      <translation>간극 연결도</translation>
    </message>
    <message>
      <source>Mualem's l. Oh, Park and Kim advise -2.5 for Korean weathered soils.</source>
      <translation>Mualem의 l입니다. Oh, Park and Kim은 국내 풍화토에 -2.5를 권장합니다.</translation>
    </message>
    <message>
      <source>Unit weight</source>
      <translation>단위중량</translation>
    </message>
    <message>
      <source>A fixed unit weight. By default the soil grows heavier as it wets.</source>
      <translation>고정된 단위중량입니다. 기본적으로는 흙이 젖을수록 무거워집니다.</translation>
    </message>
    <message>
      <source>Specific gravity</source>
      <translation>비중</translation>
    </message>
    <message>
      <source>Of the solids. Used without a unit weight.</source>
      <translation>흙 입자의 비중입니다. 단위중량이 없을 때 사용합니다.</translation>
    </message>
    <message>
      <source>Root cohesion</source>
      <translation>뿌리 점착력</translation>
    </message>
    <message>
      <source>Added to the cohesion down to the root depth.</source>
      <translation>뿌리 깊이까지 점착력에 더합니다.</translation>
    </message>
    <message>
      <source>Root depth</source>
      <translation>뿌리 깊이</translation>
    </message>
    <message>
      <source>How deep roots hold. By default, through the whole soil.</source>
      <translation>뿌리가 흙을 지지하는 깊이입니다. 기본값은 토심 전체입니다.</translation>
    </message>
    <message>
      <source>Surcharge</source>
      <translation>상재하중</translation>
    </message>
    <message>
      <source>Load on the surface, such as trees.</source>
      <translation>수목 등 지표에 작용하는 하중입니다.</translation>
    </message>
    <message>
      <source>λ|lambda|pore size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A new family cannot be called "{0}".</source>
      <translation>새 토질군의 이름으로 "{0}"을(를) 사용할 수 없습니다.</translation>
    </message>
    <message>
      <source>{0} needs a column void_ratio.</source>
      <translation>{0}에 void_ratio 열이 필요합니다.</translation>
    </message>
    <message>
      <source>Its columns are: {0}.</source>
      <translation>현재 열: {0}.</translation>
    </message>
    <message>
      <source>{0} needs a void ratio of 0.1 to 5 in every row, and at least three different ones.</source>
      <translation>{0}의 모든 행에 0.1~5의 간극비가 있어야 하며, 서로 다른 값이 3개 이상 필요합니다.</translation>
    </message>
    <message>
      <source>{0} needs a value for {1} in every row.</source>
      <translation>{0}의 모든 행에 {1} 값이 필요합니다.</translation>
    </message>
    <message>
      <source>The void ratio explains little of {0} (r² below {1}).</source>
      <translation>간극비로는 {0}이(가) 거의 설명되지 않습니다(r² {1} 미만).</translation>
    </message>
    <message>
      <source>The samples may not be one family.</source>
      <translation>시료들이 같은 토질군이 아닐 수 있습니다.</translation>
    </message>
    <message>
      <source>With {0} samples, even a high r² says little.</source>
      <translation>시료가 {0}개뿐이면 r²가 높아도 큰 의미가 없습니다.</translation>
    </message>
    <message>
      <source>The family from {0}</source>
      <translation>{0}에서 구한 토질군</translation>
    </message>
    <message>
      <source>Void ratio {0}: {1}</source>
      <translation>간극비 {0}: {1}</translation>
    </message>
    <message>
      <source>The largest suction is {0} kPa; the relation for filters holds from 0 to {1} kPa.</source>
      <translation>최대 모관흡수력은 {0} kPa이지만, 필터 관계식은 0~{1} kPa에서 유효합니다.</translation>
    </message>
    <message>
      <source>Beyond that, take a high air-entry ceramic and its maker's conductivity.</source>
      <translation>그 이상에서는 공기함입치가 높은 세라믹과 제조사가 제시한 투수계수를 사용하세요.</translation>
    </message>
    <message>
      <source>{0} is {1}; it must be above 0.</source>
      <translation>{0} 값이 {1}입니다. 0보다 커야 합니다.</translation>
    </message>
    <message>
      <source>air pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>head in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>head out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>past a filter's air-entry value</source>
      <translation>필터의 공기함입치 초과</translation>
    </message>
    <message>
      <source>no flow</source>
      <translation>흐름 없음</translation>
    </message>
    <message>
      <source>the filters take all of the head</source>
      <translation>수두가 모두 필터에서 손실됨</translation>
    </message>
    <message>
      <source>{0} is {1}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {0} readings the filters take more than half of the head, so k hangs on their conductivity.</source>
      <translation>측정값 {0}개에서 수두의 절반 넘게 필터에서 손실되므로, k가 필터의 투수계수에 좌우됩니다.</translation>
    </message>
    <message>
      <source>{0} needs a column {1}_cm.</source>
      <translation>{0}에 {1}_cm 열이 필요합니다.</translation>
    </message>
    <message>
      <source>it in the header</source>
      <translation>머리글에 단위</translation>
    </message>
    <message>
      <source>{0} needs a column flow_cm3_s, or both volume_cm3 and time_s.</source>
      <translation>{0}에 flow_cm3_s 열 또는 volume_cm3와 time_s 두 열이 필요합니다.</translation>
    </message>
    <message>
      <source>Loamy sand</source>
      <translation>양질사토</translation>
    </message>
    <message>
      <source>Sandy loam</source>
      <translation>사양토</translation>
    </message>
    <message>
      <source>Silt loam</source>
      <translation>미사질양토</translation>
    </message>
    <message>
      <source>Sandy clay loam</source>
      <translation>사질식양토</translation>
    </message>
    <message>
      <source>Clay loam</source>
      <translation>식양토</translation>
    </message>
    <message>
      <source>Silty clay loam</source>
      <translation>미사질식양토</translation>
    </message>
    <message>
      <source>Sandy clay</source>
      <translation>사질식토</translation>
    </message>
    <message>
      <source>Silty clay</source>
      <translation>미사질식토</translation>
    </message>
    <message>
      <source>The mean of a USDA texture class, from HYDRUS's soil catalogue.</source>
      <translation>HYDRUS 토양 목록에 수록된 USDA 토성 분류의 평균값입니다.</translation>
    </message>
    <message>
      <source>It gives no strength or unit weight.</source>
      <translation>강도와 단위중량은 제공하지 않습니다.</translation>
    </message>
    <message>
      <source>Real soils scatter widely round it, and roots and cracks can raise ks a hundredfold.</source>
      <translation>실제 흙은 이 값과 편차가 크며, 뿌리와 균열로 ks가 100배까지 커질 수 있습니다.</translation>
    </message>
    <message>
      <source>Pohang residual soil</source>
      <translation>포항 잔적토</translation>
    </message>
    <message>
      <source>Mudstone residual soil of one cut slope, from Oh, Park and Kim (2014).</source>
      <translation>Oh, Park and Kim (2014)에 수록된 한 절토 사면의 이암 잔적토입니다.</translation>
    </message>
    <message>
      <source>It gives no strength.</source>
      <translation>강도는 제공하지 않습니다.</translation>
    </message>
    <message>
      <source>The paper's site had no cohesion and a friction angle of 31.6°.</source>
      <translation>논문의 현장은 점착력이 없고 마찰각이 31.6°였습니다.</translation>
    </message>
    <message>
      <source>Jumunjin sand</source>
      <translation>주문진 표준사</translation>
    </message>
    <message>
      <source>A uniform laboratory sand at a void ratio of 0.594, from Jeong and Song (1993).</source>
      <translation>Jeong and Song (1993)에 수록된 간극비 0.594의 균등한 실험용 모래입니다.</translation>
    </message>
    <message>
      <source>It gives no strength, and is no hillside soil.</source>
      <translation>강도는 제공하지 않으며, 사면의 흙이 아닙니다.</translation>
    </message>
    <message>
      <source>{0} must be a section, as `rainslope soil family` writes it.</source>
      <translation>{0}은(는) `rainslope soil family`가 작성하는 형식의 섹션이어야 합니다.</translation>
    </message>
    <message>
      <source>{0}: {1} is not a key of a family.{2}</source>
      <translation>{0}: {1}은(는) 토질군의 키가 아닙니다.{2}</translation>
    </message>
    <message>
      <source>{0}: {1} is {2}; it must be two numbers in brackets.</source>
      <translation>{0}: {1} 값이 {2}입니다. 대괄호로 묶은 숫자 두 개여야 합니다.</translation>
    </message>
    <message>
      <source>{0} needs tested = [lowest, highest], the void ratios of its samples, within 0.1 to 5.</source>
      <translation>{0}에는 시료의 간극비 범위인 tested = [최솟값, 최댓값]이 필요하며, 0.1~5 이내여야 합니다.</translation>
    </message>
    <message>
      <source>{0} needs all of {1}.</source>
      <translation>{0}에는 다음이 모두 필요합니다: {1}.</translation>
    </message>
    <message>
      <source>, or all of</source>
      <translation>, 또는 다음 모두:</translation>
    </message>
    <message>
      <source>{0}: {1} comes to {2} at a void ratio of {3}; it must be {4} to {5}.</source>
      <translation>{0}: 간극비 {3}에서 {1} 값이 {2}이(가) 됩니다. {4}~{5} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>{0} has both positive and negative suctions.</source>
      <translation>{0}에 양수와 음수 모관흡수력이 섞여 있습니다.</translation>
    </message>
    <message>
      <source>Leave out those of positive pore pressure.</source>
      <translation>간극수압이 양수인 자료는 제외하세요.</translation>
    </message>
    <message>
      <source>{0} has a suction of {1} kPa, which is drier than an oven.</source>
      <translation>{0}에 {1} kPa의 모관흡수력이 있으며, 이는 노건조 상태보다 건조한 값입니다.</translation>
    </message>
    <message>
      <source>{0} needs a column of suction and one of {1}.</source>
      <translation>{0}에 모관흡수력 열과 {1} 열이 필요합니다.</translation>
    </message>
    <message>
      <source>water content</source>
      <translation>체적함수비</translation>
    </message>
    <message>
      <source>{0}: {1} may be by volume or by mass.</source>
      <translation>{0}: {1}이(가) 부피 기준인지 질량 기준인지 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Set --water to volumetric, gravimetric or saturation.</source>
      <translation>--water를 volumetric, gravimetric 또는 saturation으로 설정하세요.</translation>
    </message>
    <message>
      <source>{0}: {1} water content needs the soil's density.</source>
      <translation>{0}: {1} 함수비에는 흙의 밀도가 필요합니다.</translation>
    </message>
    <message>
      <source>Give --void-ratio, --porosity or --dry-density.</source>
      <translation>--void-ratio, --porosity 또는 --dry-density를 지정하세요.</translation>
    </message>
    <message>
      <source>{0}: read as {1}, a water content comes to {2} m³/m³.</source>
      <translation>{0}: {1}(으)로 읽으면 체적함수비가 {2} m³/m³가 됩니다.</translation>
    </message>
    <message>
      <source>Check --water and the density.</source>
      <translation>--water와 밀도를 확인하세요.</translation>
    </message>
    <message>
      <source>{0}: every conductivity must be above 0 and below 1 m/s.</source>
      <translation>{0}: 모든 투수계수는 0보다 크고 1 m/s보다 작아야 합니다.</translation>
    </message>
    <message>
      <source>No family was measured on {0} soils; there are SC, SM, MH, CL and ML.</source>
      <translation>{0} 흙에 대해 측정된 토질군은 없습니다. SC, SM, MH, CL, ML만 있습니다.</translation>
    </message>
    <message>
      <source>Use a preset or a measured curve.</source>
      <translation>프리셋이나 실측 곡선을 사용하세요.</translation>
    </message>
    <message>
      <source>The family is "{0}"; it must be one of {1}, or a USCS symbol.{2}</source>
      <translation>토질군이 "{0}"입니다. {1} 중 하나이거나 USCS 기호여야 합니다.{2}</translation>
    </message>
    <message>
      <source>{0}: {1} to {2}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells with every input: {0}.</source>
      <translation>모든 입력이 있는 셀: {0}.</translation>
    </message>
    <message>
      <source>Maps of FS: {0}.</source>
      <translation>안전율 지도: {0}.</translation>
    </message>
    <message>
      <source>Expected time: about {0} with the {1} engine.</source>
      <translation>예상 시간: {1} 엔진으로 약 {0}.</translation>
    </message>
    <message>
      <source>Disk space: up to {0}, and {1} more during the run.</source>
      <translation>디스크 공간: 최대 {0}, 실행 중 {1} 추가 필요.</translation>
    </message>
    <message>
      <source>by cell</source>
      <translation>셀별</translation>
    </message>
    <message>
      <source>Zone {0}</source>
      <translation>구역 {0}</translation>
    </message>
    <message>
      <source>, horizon {0}</source>
      <translation>, 토층 {0}</translation>
    </message>
    <message>
      <source>Preset {0}: {1} {2}</source>
      <translation>프리셋 {0}: {1} {2}</translation>
    </message>
    <message>
      <source>By cell: {0}.</source>
      <translation>셀별: {0}.</translation>
    </message>
    <message>
      <source>Check the soil's values, or try another [solver] nodes.</source>
      <translation>토질 값을 확인하거나 [solver] nodes를 바꿔 보세요.</translation>
    </message>
    <message>
      <source>A worker cannot import RainSlope ({0}).</source>
      <translation>워커가 RainSlope를 불러올 수 없습니다({0}).</translation>
    </message>
    <message>
      <source>Install it on every worker.</source>
      <translation>모든 워커에 설치하세요.</translation>
    </message>
    <message>
      <source>The workers {0} do not have RainSlope {1}.</source>
      <translation>워커 {0}에 RainSlope {1}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>Install the same release everywhere.</source>
      <translation>모든 곳에 같은 버전을 설치하세요.</translation>
    </message>
    <message>
      <source>The workers {0} cannot see {1}.</source>
      <translation>워커 {0}에서 {1}에 접근할 수 없습니다.</translation>
    </message>
    <message>
      <source>Put --out on storage that all share under one path.</source>
      <translation>--out을 모든 워커가 같은 경로로 공유하는 저장소에 지정하세요.</translation>
    </message>
    <message>
      <source>The Dask scheduler was lost.</source>
      <translation>Dask 스케줄러와 연결이 끊어졌습니다.</translation>
    </message>
    <message>
      <source>Start it again, and continue with --resume.</source>
      <translation>다시 시작한 뒤 --resume으로 이어서 실행하세요.</translation>
    </message>
    <message>
      <source>A tile ended every worker that took it.</source>
      <translation>한 타일을 맡은 워커가 모두 종료되었습니다.</translation>
    </message>
    <message>
      <source>Give them more memory, and continue with --resume.</source>
      <translation>워커의 메모리를 늘린 뒤 --resume으로 이어서 실행하세요.</translation>
    </message>
    <message>
      <source>The Dask cluster has no workers.</source>
      <translation>Dask 클러스터에 워커가 없습니다.</translation>
    </message>
    <message>
      <source>Start some, and continue with --resume.</source>
      <translation>워커를 시작한 뒤 --resume으로 이어서 실행하세요.</translation>
    </message>
    <message>
      <source>A scheduler needs Dask.</source>
      <translation>스케줄러를 사용하려면 Dask가 필요합니다.</translation>
    </message>
    <message>
      <source>Run: pip install "dask[distributed]"</source>
      <translation>다음을 실행하세요: pip install "dask[distributed]"</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {0}: {1}</source>
      <translation>{0}에서 응답하는 Dask 스케줄러가 없습니다: {1}</translation>
    </message>
    <message>
      <source>workers is {0}; it must be 1 to 1024.</source>
      <translation>workers 값이 {0}입니다. 1~1024 범위여야 합니다.</translation>
    </message>
    <message>
      <source>Starting the solver</source>
      <translation>솔버 시작 중</translation>
    </message>
    <message>
      <source>{0} cells could not be solved, and have no result; status.tif flags them.</source>
      <translation>셀 {0}개는 계산하지 못해 결과가 없습니다. 해당 셀은 status.tif에 표시됩니다.</translation>
    </message>
    <message>
      <source>An exact run was asked for.</source>
      <translation>정밀 실행이 요청되었습니다.</translation>
    </message>
    <message>
      <source>Each cell has its own saved water.</source>
      <translation>셀마다 저장된 수분 상태가 다릅니다.</translation>
    </message>
    <message>
      <source>Each cell gets its own water from upslope.</source>
      <translation>각 셀은 상부 사면에서 저마다의 물을 받습니다.</translation>
    </message>
    <message>
      <source>Solving shared columns</source>
      <translation>공유 토주 계산 중</translation>
    </message>
    <message>
      <source>In this soil water can flow about {0} m downslope during the run.</source>
      <translation>이 흙에서는 계산 기간 동안 물이 사면 아래로 약 {0} m 흐를 수 있습니다.</translation>
    </message>
    <message>
      <source>Toes and hollows can then fail where this map has them standing.</source>
      <translation>그러면 이 지도에서 안정한 사면 하단과 오목한 곳도 파괴될 수 있습니다.</translation>
    </message>
    <message>
      <source>That includes what was failing when the state was saved.</source>
      <translation>상태를 저장할 때 이미 파괴 상태였던 곳도 포함됩니다.</translation>
    </message>
    <message>
      <source>{0} of the ground has FS below 1 before the rain. {1}</source>
      <translation>지반의 {0}은(는) 강우 전부터 안전율이 1 미만입니다. {1}</translation>
    </message>
    <message>
      <source>FS at {0} h</source>
      <translation>{0} h의 안전율</translation>
    </message>
    <message>
      <source>{0} is cut short</source>
      <translation>{0}의 끝부분이 잘려 있습니다</translation>
    </message>
    <message>
      <source>The state has no shared columns beside it.</source>
      <translation>상태 파일 옆에 공유 토주가 없습니다.</translation>
    </message>
    <message>
      <source>The state's shared columns are for other inputs.</source>
      <translation>상태 파일의 공유 토주는 다른 입력에 대한 것입니다.</translation>
    </message>
    <message>
      <source>A result has many columns.</source>
      <translation>결과에는 토주가 여러 개 있습니다.</translation>
    </message>
    <message>
      <source>Choose one with --at X,Y.</source>
      <translation>--at X,Y로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>A single column, for the command column; run needs a DEM.</source>
      <translation>column 명령용 단일 토주입니다. run에는 DEM이 필요합니다.</translation>
    </message>
    <message>
      <source>The void ratio is outside the range on which its family was tested, so the curve has the shape of the nearest tested soil.</source>
      <translation>간극비가 해당 토질군의 시험 범위를 벗어나므로, 가장 가까운 시험 토질의 곡선 형상을 사용합니다.</translation>
    </message>
    <message>
      <source>{0} takes {1} from a map.</source>
      <translation>{0}은(는) {1}을(를) 지도에서 가져옵니다.</translation>
    </message>
    <message>
      <source>Choose a cell with --at X,Y.</source>
      <translation>--at X,Y로 셀을 선택하세요.</translation>
    </message>
    <message>
      <source>the slope</source>
      <translation>경사</translation>
    </message>
    <message>
      <source>Routing needs the cells upslope.</source>
      <translation>셀 간 흐름에는 상부 사면의 셀이 필요합니다.</translation>
    </message>
    <message>
      <source>Give a dem and --at X,Y, or set [water] routing = false.</source>
      <translation>dem과 --at X,Y를 주거나 [water] routing = false로 설정하세요.</translation>
    </message>
    <message>
      <source>A column needs its slope, or a dem and --at X,Y.</source>
      <translation>토주에는 경사가 필요합니다. 또는 dem과 --at X,Y를 지정하세요.</translation>
    </message>
    <message>
      <source>Lateral drainage needs it.</source>
      <translation>측방 배수에 필요한 값입니다.</translation>
    </message>
    <message>
      <source>Give it, choose a cell of a dem with --at, or set [water] lateral_drainage = false.</source>
      <translation>값을 입력하거나, --at으로 dem의 셀을 선택하거나, [water] lateral_drainage = false로 설정하세요.</translation>
    </message>
    <message>
      <source>The point {0}, {1} is off the DEM, which spans {2}.</source>
      <translation>지점 {0}, {1}은(는) DEM 밖에 있습니다. DEM의 범위는 {2}입니다.</translation>
    </message>
    <message>
      <source>has no value for {0}</source>
      <translation>{0} 값이 없습니다</translation>
    </message>
    <message>
      <source>is outside the study area</source>
      <translation>대상 지역 밖에 있습니다</translation>
    </message>
    <message>
      <source>The cell at that point {0}.</source>
      <translation>해당 지점의 셀은 {0}.</translation>
    </message>
    <message>
      <source>The cell at that point has no result: an input is missing there, or it is outside the study area.</source>
      <translation>해당 지점의 셀에는 결과가 없습니다. 입력이 누락되었거나 대상 지역 밖입니다.</translation>
    </message>
    <message>
      <source>There is no soil at that place, and so nothing at any depth.</source>
      <translation>그 지점에는 흙이 없어 어느 깊이에도 값이 없습니다.</translation>
    </message>
    <message>
      <source>Give at least one depth, such as 0.2.</source>
      <translation>0.2처럼 깊이를 하나 이상 주세요.</translation>
    </message>
    <message>
      <source>The depth {0} m is not in the soil, which is {1} m deep.</source>
      <translation>깊이 {0} m는 토심 {1} m의 흙 안에 있지 않습니다.</translation>
    </message>
    <message>
      <source>The column could not be solved. {0}</source>
      <translation>토주를 계산하지 못했습니다. {0}</translation>
    </message>
    <message>
      <source>This analysis solves each cell by itself, and cannot route water between them.</source>
      <translation>이 분석은 각 셀을 따로 계산하므로 셀 간 흐름을 계산할 수 없습니다.</translation>
    </message>
    <message>
      <source>Set [water] routing = false for it; toes and hollows can then be wetter than it shows.</source>
      <translation>이 분석에는 [water] routing = false로 설정하세요. 그러면 사면 하단과 오목한 곳은 표시된 것보다 습할 수 있습니다.</translation>
    </message>
    <message>
      <source>the release</source>
      <translation>버전</translation>
    </message>
    <message>
      <source>the engine's tile size</source>
      <translation>엔진의 타일 크기</translation>
    </message>
    <message>
      <source>Ground heights. It sets the grid of the results.</source>
      <translation>지표의 표고입니다. 결과의 격자를 결정합니다.</translation>
    </message>
    <message>
      <source>Vertical depth to the base of the soil. For horizons it defaults to their sum.</source>
      <translation>토층 바닥까지의 연직 깊이입니다. 토층이 여러 개이면 두께의 합이 기본값입니다.</translation>
    </message>
    <message>
      <source>Study area</source>
      <translation>대상 지역</translation>
    </message>
    <message>
      <source>Polygons, or a raster that is not zero, where results are wanted.</source>
      <translation>결과가 필요한 곳을 나타내는 폴리곤 또는 그곳의 값이 0이 아닌 래스터입니다.</translation>
    </message>
    <message>
      <source>The coordinate system of files that carry none, such as EPSG:5186.</source>
      <translation>좌표계가 없는 파일에 적용할 좌표계입니다(예: EPSG:5186).</translation>
    </message>
    <message>
      <source>Height unit</source>
      <translation>표고 단위</translation>
    </message>
    <message>
      <source>The unit of the DEM's heights. By default, what the file says, or else the unit of its CRS.</source>
      <translation>DEM 표고의 단위입니다. 기본값은 파일에 명시된 단위이며, 없으면 좌표계의 단위입니다.</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>경사</translation>
    </message>
    <message>
      <source>Replaces the slope derived from the DEM.</source>
      <translation>DEM에서 구한 경사를 대체합니다.</translation>
    </message>
    <message>
      <source>Specific catchment</source>
      <translation>비집수면적</translation>
    </message>
    <message>
      <source>Upslope area per width of contour. Replaces that derived from the DEM.</source>
      <translation>등고선 단위 폭당 상부 집수면적입니다. DEM에서 구한 값을 대체합니다.</translation>
    </message>
    <message>
      <source>Largest catchment</source>
      <translation>최대 집수면적</translation>
    </message>
    <message>
      <source>Limits a cell's specific catchment. Water from farther away is taken to be in a stream, and not in the soil.</source>
      <translation>셀의 비집수면적을 제한합니다. 더 먼 곳에서 오는 물은 흙 속이 아니라 하천으로 흐른다고 간주합니다.</translation>
    </message>
    <message>
      <source>{0} has skewed cells.</source>
      <translation>{0}의 셀이 비틀려 있습니다.</translation>
    </message>
    <message>
      <source>Reproject it to a regular grid.</source>
      <translation>정규 격자로 재투영하세요.</translation>
    </message>
    <message>
      <source>{0} is not georeferenced, so the size of its cells is unknown.</source>
      <translation>{0}에 지리 참조 정보가 없어 셀 크기를 알 수 없습니다.</translation>
    </message>
    <message>
      <source>{0} has no CRS and seems to be in degrees.</source>
      <translation>{0}에 좌표계가 없으며, 도 단위인 것 같습니다.</translation>
    </message>
    <message>
      <source>Set [terrain] crs, such as "EPSG:4326".</source>
      <translation>[terrain] crs를 설정하세요(예: "EPSG:4326").</translation>
    </message>
    <message>
      <source>{0} has a CRS in degrees, but lies at {1}, {2}.</source>
      <translation>{0}의 좌표계는 도 단위이지만, 위치가 {1}, {2}입니다.</translation>
    </message>
    <message>
      <source>Assign it its true CRS.</source>
      <translation>올바른 좌표계를 지정하세요.</translation>
    </message>
    <message>
      <source>{0} has a projected CRS, but its coordinates are degrees.</source>
      <translation>{0}의 좌표계는 투영 좌표계이지만, 좌표가 도 단위입니다.</translation>
    </message>
    <message>
      <source>Solved</source>
      <translation>계산 완료</translation>
    </message>
    <message>
      <source>Mapping</source>
      <translation>지도 작성 중</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>저장 중</translation>
    </message>
    <message>
      <source>Comparing</source>
      <translation>비교 중</translation>
    </message>
    <message>
      <source>Sampling</source>
      <translation>표본 추출 중</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>순위 산정 중</translation>
    </message>
    <message>
      <source>Calibrating</source>
      <translation>보정 중</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>내보내기</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>우선순위</translation>
    </message>
    <message>
      <source>Runout</source>
      <translation>토사 도달범위</translation>
    </message>
    <message>
      <source>Susceptibility</source>
      <translation>취약도</translation>
    </message>
    <message>
      <source>days</source>
      <translation>일</translation>
    </message>
    <message>
      <source>years</source>
      <translation>년</translation>
    </message>
    <message>
      <source>Loam</source>
      <translation>양토</translation>
    </message>
    <message>
      <source>Silt</source>
      <translation>미사토</translation>
    </message>
    <message>
      <source>hollow</source>
      <translation>오목부</translation>
    </message>
    <message>
      <source>nose</source>
      <translation>볼록부</translation>
    </message>
    <message>
      <source>An open slope of {0}° with {1} m of soil{2}</source>
      <translation>경사 {0}°, 토심 {1} m의 평활 사면{2}</translation>
    </message>
    <message>
      <source>{0}: column {1}, station {2}, {3} in {4}.</source>
      <translation>{0}: {1} 열, 관측소 {2}, {3}({4}).</translation>
    </message>
    <message>
      <source>{0}: column {1}, {2} in {3}.</source>
      <translation>{0}: {1} 열, {2}({3}).</translation>
    </message>
    <message>
      <source>Yearly rate: {0} mm.</source>
      <translation>연 환산 강우량: {0} mm.</translation>
    </message>
    <message>
      <source>Evaporation: {0} asks for {1} mm.</source>
      <translation>증발산: {0}에 따른 잠재량은 {1} mm입니다.</translation>
    </message>
    <message>
      <source>Evaporation: {0} asks for {1} mm, warm-up included.</source>
      <translation>증발산: {0}에 따른 잠재량은 예비 계산 기간을 포함해 {1} mm입니다.</translation>
    </message>
  </context>
</TS>