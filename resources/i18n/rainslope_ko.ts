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
      <source>Probability at {hours:.4g} h</source>
      <translation>{hours:.4g}시간의 확률</translation>
    </message>
    <message>
      <source>FS at {hours:.4g} h</source>
      <translation>{hours:.4g} h 시점의 안전율</translation>
    </message>
    <message>
      <source>Places to look at</source>
      <translation>살펴볼 곳</translation>
    </message>
    <message>
      <source>Mapped landslides</source>
      <translation>조사된 산사태</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>건물</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>도로</translation>
    </message>
    <message>
      <source>Zoning</source>
      <translation>구역도</translation>
    </message>
    <message>
      <source>Cannot write {path}.</source>
      <translation>{path}에 쓸 수 없습니다.</translation>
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
      <source>Warning level</source>
      <translation>경보 단계</translation>
    </message>
    <message>
      <source>Highest warning level</source>
      <translation>최고 경보 단계</translation>
    </message>
    <message>
      <source>What is at risk</source>
      <translation>위험 대상</translation>
    </message>
    <message>
      <source>Buildings at risk, by district</source>
      <translation>구역별 위험 건물</translation>
    </message>
    <message>
      <source>Expected debris</source>
      <translation>예상 토석</translation>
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
      <source>Unknown</source>
      <translation>알 수 없음</translation>
    </message>
    <message>
      <source>Save the map as PDF ({size})</source>
      <translation>지도를 PDF로 저장 ({size})</translation>
    </message>
    <message>
      <source>Draw the area</source>
      <translation>영역 그리기</translation>
    </message>
    <message>
      <source>Click its corners. A right click ends it, and maps what the change does.</source>
      <translation>꼭짓점을 클릭하세요. 오른쪽 클릭으로 끝내면 변화의 영향을 지도로 만듭니다.</translation>
    </message>
    <message>
      <source>Felling</source>
      <translation>벌채</translation>
    </message>
    <message>
      <source>Fire</source>
      <translation>산불</translation>
    </message>
    <message>
      <source>Planting</source>
      <translation>조림</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>하중</translation>
    </message>
    <message>
      <source>Specialist</source>
      <translation>전문가용</translation>
    </message>
    <message>
      <source>Also list sections, calibration, sensors and the like.</source>
      <translation>단면, 보정, 센서 등도 표시합니다.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>Usual next step: {step}</source>
      <translation>보통의 다음 단계: {step}</translation>
    </message>
    <message>
      <source>Zoning from the learned map</source>
      <translation>학습 지도로 만든 구역도</translation>
    </message>
    <message>
      <source>Zoning from the yearly probability</source>
      <translation>연간 확률로 만든 구역도</translation>
    </message>
    <message>
      <source>Runout</source>
      <translation>토사 도달범위</translation>
    </message>
    <message>
      <source>The zoning, with all other layers</source>
      <translation>구역도와 그 밖의 모든 레이어</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>우선순위</translation>
    </message>
    <message>
      <source>Buildings, warming and other storms</source>
      <translation>건물, 온난화, 다른 강우</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>기타 설정</translation>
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
      <source>Give a standard deviation such as 1.5, a share of the value such as 30 %, a range such as 2 to 6, or equally likely values such as 0; 1e-6.</source>
      <translation>1.5 같은 표준편차, 30 % 같은 값의 비율, 2 to 6 같은 범위, 또는 0; 1e-6 같이 가능성이 같은 값들을 입력하세요.</translation>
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
      <source>This sets the form under Set up against the result under Watch, unless you choose another.</source>
      <translation>다른 결과를 고르지 않으면, 설정의 양식을 보기의 결과와 비교합니다.</translation>
    </message>
    <message>
      <source>Zoning and report</source>
      <translation>구역도와 보고서</translation>
    </message>
    <message>
      <source>Double-click a storm to put it in the form.</source>
      <translation>호우를 양식에 넣으려면 더블클릭하세요.</translation>
    </message>
    <message>
      <source>Double-click a storm to see its maps.</source>
      <translation>강우를 두 번 클릭하면 그 지도를 봅니다.</translation>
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
      <source>Draw the area on the map, or choose a layer of polygons.</source>
      <translation>지도에 영역을 그리거나 폴리곤 레이어를 고르세요.</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>단면</translation>
    </message>
    <message>
      <source>Double-click a side to watch it.</source>
      <translation>한쪽을 두 번 클릭하면 그 결과를 봅니다.</translation>
    </message>
    <message>
      <source>Run a scenario first, or choose an earlier result.</source>
      <translation>먼저 시나리오를 실행하거나 이전 결과를 고르세요.</translation>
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
      <source>Saved {path}.</source>
      <translation>{path}을(를) 저장했습니다.</translation>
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
      <source>The probability of failure is {start} at the start, and {most} at its highest.</source>
      <translation>파괴 확률은 시작할 때 {start}이고, 가장 높을 때 {most}입니다.</translation>
    </message>
    <message>
      <source>Fails after {hours:.1f} h and {rain:.0f} mm of rain. FS falls from {start:.2f} to {least:.2f}.</source>
      <translation>{hours:.1f} h 동안 {rain:.0f} mm의 비가 내린 뒤 파괴됩니다. 안전율은 {start:.2f}에서 {least:.2f}까지 떨어집니다.</translation>
    </message>
    <message>
      <source>Beside {rain:,.0f} mm of rain, it is given {run_on:,.0f} mm of overflow from upslope.</source>
      <translation>강우 {rain:,.0f} mm 외에 상부 사면에서 넘친 물 {run_on:,.0f} mm를 받습니다.</translation>
    </message>
    <message>
      <source>Click any cell of the map to see why it stands or fails.</source>
      <translation>지도의 셀을 클릭하여 안정하거나 파괴되는 원인을 확인하세요.</translation>
    </message>
    <message>
      <source>Probability (%)</source>
      <translation>확률 (%)</translation>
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
      <source>Give a number or a layer</source>
      <translation>숫자 또는 레이어를 지정하세요</translation>
    </message>
    <message>
      <source>Overflow only</source>
      <translation>넘친 물만</translation>
    </message>
    <message>
      <source>All water (slow)</source>
      <translation>모든 물 (느림)</translation>
    </message>
    <message>
      <source>None</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.zip *.gz *.dly *.rdb);;All files (*)</source>
      <translation>표 (*.csv *.tsv *.txt *.dat *.xlsx *.zip *.gz *.dly *.rdb);;모든 파일 (*)</translation>
    </message>
    <message>
      <source>Choose a folder of tiles</source>
      <translation>타일 폴더 선택</translation>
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
      <source>{value} (assumed)</source>
      <translation>{value} (가정)</translation>
    </message>
    <message>
      <source>{depth:.0f} mm in {hours:.3g} h</source>
      <translation>{hours:.3g} h 동안 {depth:.0f} mm</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>선택…</translation>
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
      <source>until FS stops falling</source>
      <translation>안전율이 더 떨어지지 않을 때까지</translation>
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
      <source>by zone</source>
      <translation>구역별</translation>
    </message>
    <message>
      <source>by land cover</source>
      <translation>토지피복별</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>사용 안 함</translation>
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
      <source>The worst spell is taken ({start}, {depth:.0f} mm in {hours:.3g} h). Drag to choose another.</source>
      <translation>가장 위험한 강우 기간을 사용합니다({start}, {hours:.3g}시간 동안 {depth:.0f} mm). 다른 기간은 드래그하여 선택하세요.</translation>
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
      <source>{depth:.0f} mm in all: how it was read</source>
      <translation>총 {depth:.0f} mm: 읽은 내용</translation>
    </message>
    <message>
      <source>From {date}</source>
      <translation>{date}부터</translation>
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
      <source>The run cannot start yet. See the notes in red.</source>
      <translation>아직 실행할 수 없습니다. 빨간 안내를 보세요.</translation>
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
      <source>Does a slip fail there?</source>
      <translation>그곳에서 활동 파괴가 일어납니까?</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>면적</translation>
    </message>
    <message>
      <source>Probability</source>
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
      <source>By the probability, {area:,.2f} ha are failing (dashed).</source>
      <translation>확률로는 {area:,.2f} ha가 파괴 상태입니다(점선).</translation>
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
      <source>These depths are no greater in hollows than on noses, so all the soil is made {rule:g} m deep.</source>
      <translation>오목부의 토심이 볼록부보다 깊지 않으므로 전체 토심을 {rule:g} m로 설정합니다.</translation>
    </message>
    <message>
      <source>Holes without a depth or a place, or off the DEM, which are left out: {lost:,}.</source>
      <translation>깊이나 위치가 없거나 DEM 밖에 있어 제외한 시추공: {lost:,}개.</translation>
    </message>
    <message>
      <source>A hole that is left out is predicted within {error:g} m on average; by one depth for all, {even_error:g} m.</source>
      <translation>시추공을 하나씩 빼고 예측한 평균 오차는 {error:g} m이며, 단일 토심을 적용하면 {even_error:g} m입니다.</translation>
    </message>
    <message>
      <source>The soil is {nose:g} m deep on noses and {hollow:g} m in hollows, at a scale of {scale:g} m.</source>
      <translation>{scale:g} m 규모에서 토심은 볼록부 {nose:g} m, 오목부 {hollow:g} m입니다.</translation>
    </message>
    <message>
      <source>In {features}, {field} of hole {hole} is "{text}"</source>
      <translation>{features}에서 조사공 {hole}의 {field} 값이 "{text}"입니다</translation>
    </message>
    <message>
      <source>{said}. Write one number, such as 1.2 or 120 cm, or leave it blank.</source>
      <translation>{said}. 1.2 또는 120 cm처럼 숫자 하나를 쓰거나 비워 두세요.</translation>
    </message>
    <message>
      <source>{said}; it must be 0 to {deepest_m} m. If it is in cm, name the field depth_cm.</source>
      <translation>{said}. 0에서 {deepest_m} m 사이여야 합니다. 단위가 cm이면 필드 이름을 depth_cm로 지정하세요.</translation>
    </message>
    <message>
      <source>In {features}, {field} is empty. Fill it in, or name another field with --depth-field.</source>
      <translation>{features}에서 {field}이(가) 비어 있습니다. 값을 채우거나 --depth-field로 다른 필드를 지정하세요.</translation>
    </message>
    <message>
      <source>{features} holds no holes.</source>
      <translation>{features}에 조사공이 없습니다.</translation>
    </message>
    <message>
      <source>{features} has places but no depths. Add a field such as depth_m.</source>
      <translation>{features}에 위치는 있으나 토심이 없습니다. depth_m 같은 필드를 추가하세요.</translation>
    </message>
    <message>
      <source>Say which field of {features} is the depth, with --depth-field. It has {fields}.</source>
      <translation>{features}의 어느 필드가 깊이인지 --depth-field로 지정하세요. 포함된 항목: {fields}.</translation>
    </message>
    <message>
      <source>A fit needs at least {fewest} depths, and {features} has {measured}.</source>
      <translation>적합에는 토심이 {fewest}개 이상 필요하지만 {features}에는 {measured}개가 있습니다.</translation>
    </message>
    <message>
      <source>{features} has {count} depths on {dem}, and a fit needs at least {fewest}. Check their place and CRS.</source>
      <translation>{features}에는 {dem} 위의 깊이 값이 {count}개 있으나, 적합에는 최소 {fewest}개가 필요합니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>seed is {seed}; it must be 0 or more.</source>
      <translation>seed 값이 {seed}입니다. 0 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>Calibrated. Held-out AUC {held_out_auc:.3f}; slope alone {slope_auc:.3f}.</source>
      <translation>보정했습니다. 검증 AUC {held_out_auc:.3f}, 경사만으로는 {slope_auc:.3f}.</translation>
    </message>
    <message>
      <source>{each} has no effect on FS in the mapped ground, so it cannot be calibrated.</source>
      <translation>{each}은(는) 조사 지역의 안전율에 영향을 주지 않아 보정할 수 없습니다.</translation>
    </message>
    <message>
      <source>Within these bounds, FS is 1 or more at every landslide, so no scenario is written. Allow weaker or wetter ground, and check that the rain is the storm that caused them.</source>
      <translation>이 범위에서는 모든 산사태 지점의 안전율이 1 이상이므로 시나리오를 작성하지 않습니다. 더 약하거나 습윤한 지반을 허용하고, 강우가 산사태를 일으킨 호우인지 확인하세요.</translation>
    </message>
    <message>
      <source>{each} = {value:g}; the folds give {by_fold:g} to {other_by_fold:g}.</source>
      <translation>{each} = {value:g}, 폴드별로는 {by_fold:g}~{other_by_fold:g}입니다.</translation>
    </message>
    <message>
      <source>On held-out blocks of {block_m:,.0f} m the AUC is {auc:.3f}. Before it was {auc_before:.3f}, and slope alone scores {slope_auc:.3f}.</source>
      <translation>{block_m:,.0f} m 검증용 블록에서 AUC는 {auc:.3f}입니다. 보정 전에는 {auc_before:.3f}, 경사 단독으로는 {slope_auc:.3f}입니다.</translation>
    </message>
    <message>
      <source>There FS is below 1 at {hits:.0%} of the landslides and {alarms:.0%} of the stable places. Before the rain, {dry:.0%} of the ground fails.</source>
      <translation>해당 블록에서 산사태의 {hits:.0%}, 안정 지점의 {alarms:.0%}에서 안전율이 1 미만입니다. 강우 전에 지반의 {dry:.0%}이(가) 파괴됩니다.</translation>
    </message>
    <message>
      <source>{each} ends at a bound, so the bound sets it and not the inventory.</source>
      <translation>{each}이(가) 범위의 경계에 도달했으므로, 이 값은 산사태 이력이 아니라 경계로 정해진 것입니다.</translation>
    </message>
    <message>
      <source>{each} differs widely between the folds, so the inventory does not pin it down.</source>
      <translation>{each}은(는) 폴드 간 차이가 커서 산사태 이력으로 확정할 수 없습니다.</translation>
    </message>
    <message>
      <source>To fail the landslides, the fit also fails {dry:.0%} of the ground before the rain. This storm barely lowers FS, so check that it is the one that caused them.</source>
      <translation>산사태 지점이 파괴되도록 맞춘 결과, 강우 전에도 지반의 {dry:.0%}이(가) 파괴됩니다. 이 호우는 안전율을 거의 낮추지 않으므로 산사태를 일으킨 호우가 맞는지 확인하세요.</translation>
    </message>
    <message>
      <source>On held-out ground the model does no better than slope alone.</source>
      <translation>검증용 지역에서 모델이 경사 단독보다 낫지 않습니다.</translation>
    </message>
    <message>
      <source>The fitted scenario leaves {hits:.0%} of the held-out landslides at FS 1 or more.</source>
      <translation>보정된 시나리오에서 검증용 산사태의 {hits:.0%}은(는) 안전율이 여전히 1 이상입니다.</translation>
    </message>
    <message>
      <source>stable ground</source>
      <translation>안정 지반</translation>
    </message>
    <message>
      <source>{known} has no {lacking} on the cells that can be solved, within the mapped area. Check its place and CRS.</source>
      <translation>{known}에는 조사 지역 내 해석 가능한 셀에 {lacking}이(가) 없습니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>block_m is {block_m:g}; it must be at least 1 m.</source>
      <translation>block_m 값이 {block_m:g}입니다. 1 m 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>The landslides of {known} are too few or too close together to hold out blocks of {block_m:,.0f} m. Give more, or a smaller block_m.</source>
      <translation>{known}의 산사태가 너무 적거나 밀집해 있어 {block_m:,.0f} m 블록을 검증용으로 분리할 수 없습니다. 산사태를 더 제공하거나 block_m을 줄이세요.</translation>
    </message>
    <message>
      <source>The bounds have "{part}". Write them with decimal points, as cohesion_kpa=1:12, friction_deg=28:40, or for one zone as granite/cohesion_kpa=1:12.</source>
      <translation>범위에 "{part}"이(가) 있습니다. 소수점은 마침표로 하여 cohesion_kpa=1:12, friction_deg=28:40처럼, 한 구역만 지정하려면 granite/cohesion_kpa=1:12처럼 입력하세요.</translation>
    </message>
    <message>
      <source>Give bounds for 1 to {most} parameters, such as cohesion_kpa=1:12.</source>
      <translation>cohesion_kpa=1:12처럼 매개변수 1~{most}개의 범위를 지정하세요.</translation>
    </message>
    <message>
      <source>{key} cannot be calibrated.{hint}</source>
      <translation>{key}은(는) 보정할 수 없습니다.{hint}</translation>
    </message>
    <message>
      <source>These can: {value}.</source>
      <translation>가능한 항목: {value}.</translation>
    </message>
    <message>
      <source>The bounds name the zone {zone}, but the zones are: {values}.</source>
      <translation>범위에 구역 {zone}이(가) 지정되었으나, 실제 구역은 다음과 같습니다: {values}.</translation>
    </message>
    <message>
      <source>The bounds of {name} must be two numbers, the lower first.</source>
      <translation>{name}의 범위는 숫자 두 개여야 하며 작은 값이 먼저 와야 합니다.</translation>
    </message>
    <message>
      <source>The bounds</source>
      <translation>범위</translation>
    </message>
    <message>
      <source>These can: {known}.</source>
      <translation>가능한 항목: {known}.</translation>
    </message>
    <message>
      <source>It takes a depth rule, which holds for all zones.</source>
      <translation>이 항목에는 모든 구역에 적용되는 토심 규칙이 필요합니다.</translation>
    </message>
    <message>
      <source>{key} cannot be calibrated. {advice}</source>
      <translation>{key}은(는) 보정할 수 없습니다. {advice}</translation>
    </message>
    <message>
      <source>{varying} varies from cell to cell, and calibrating would replace it by one number. To calibrate it, give it as a number, or name one of a depth rule's numbers, as in soil_depth_m.hollow=1:3.</source>
      <translation>{varying}은(는) 셀마다 다른데, 보정하면 하나의 숫자로 대체됩니다. 보정하려면 숫자로 입력하거나, soil_depth_m.hollow=1:3처럼 토심 규칙의 수치 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>The bounds give {key} twice for the same ground.</source>
      <translation>범위에서 같은 지반에 {key}이(가) 두 번 지정되었습니다.</translation>
    </message>
    <message>
      <source>{key} differs between horizons, and calibrating would make it the same in all.</source>
      <translation>{key}은(는) 토층마다 다른데, 보정하면 모든 토층에서 같아집니다.</translation>
    </message>
    <message>
      <source>Cannot write {target}: the new scenario needs a .toml file in a folder that exists.</source>
      <translation>{target}에 쓸 수 없습니다: 새 시나리오는 존재하는 폴더 안의 .toml 파일이어야 합니다.</translation>
    </message>
    <message>
      <source>{target} is the scenario itself, and is left alone. Name a new file.</source>
      <translation>{target}은(는) 원본 시나리오이므로 변경하지 않습니다. 새 파일 이름을 지정하세요.</translation>
    </message>
    <message>
      <source>{checked} has no soil table to hold the values of single zones. Give it one.</source>
      <translation>{checked}에는 구역별 값을 담을 토질 표가 없습니다. 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>Fitting the soil</source>
      <translation>토질 보정 중</translation>
    </message>
    <message>
      <source>No sensor answers to {unknowns}, so nothing can be fitted.</source>
      <translation>{unknowns}에 반응하는 센서가 없어 보정할 수 없습니다.</translation>
    </message>
    <message>
      <source>Scoring the fit</source>
      <translation>보정 결과 평가 중</translation>
    </message>
    <message>
      <source>The soil is fitted to sensors, on their readings before {split}.</source>
      <translation>{split} 이전의 센서 측정값에 흙을 맞추었습니다.</translation>
    </message>
    <message>
      <source>A fit to sensors solves one column, and cannot route water. Set [water] routing = false for it.</source>
      <translation>센서 보정은 토주 하나만 계산하므로 셀 간 흐름을 계산할 수 없습니다. 이 작업에는 [water] routing = false로 설정하세요.</translation>
    </message>
    <message>
      <source>The fitted curve holds for the whole zone, and no longer follows the map of {maps}.</source>
      <translation>보정된 곡선은 구역 전체에 적용되며, 더 이상 {maps} 지도를 따르지 않습니다.</translation>
    </message>
    <message>
      <source>The rain</source>
      <translation>강우</translation>
    </message>
    <message>
      <source>hold_out_from is {wanted}, but the readings run from {time_text} to {other_time_text}.</source>
      <translation>hold_out_from이 {wanted}이지만 측정 기간은 {time_text}부터 {other_time_text}까지입니다.</translation>
    </message>
    <message>
      <source>A fit needs a sensor with {fewest_fitted} readings that vary, before {time_text}.</source>
      <translation>보정하려면 {time_text} 이전에 값이 변하는 측정값이 {fewest_fitted}개 이상인 센서가 필요합니다.</translation>
    </message>
    <message>
      <source>On the readings from {split} on, which were not fitted, the median NSE went from {was} to {now}.</source>
      <translation>보정에 쓰지 않은 {split} 이후의 측정값에서 NSE 중앙값이 {was}에서 {now}(으)로 바뀌었습니다.</translation>
    </message>
    <message>
      <source>{title}: NSE from {score_text} to {other_score_text}.</source>
      <translation>{title}: NSE {score_text} → {other_score_text}.</translation>
    </message>
    <message>
      <source>{target} has the fitted soil. Sensors say nothing of its strength.</source>
      <translation>보정된 토질은 {target}에 있습니다. 센서로는 흙의 강도를 알 수 없습니다.</translation>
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
      <source>No sensor answers to these, so their values mean nothing: {unfelt}.</source>
      <translation>다음 항목에는 반응하는 센서가 없어 그 값에 의미가 없습니다: {unfelt}.</translation>
    </message>
    <message>
      <source>These end at a bound, and may make up for another fault: {names}.</source>
      <translation>다음 항목은 범위의 끝에 닿았으며, 다른 오류를 메우고 있을 수 있습니다: {names}.</translation>
    </message>
    <message>
      <source>No soil within the bounds could be solved. Check them, and the scenario's soil.</source>
      <translation>범위 안의 어떤 토질도 계산하지 못했습니다. 범위와 시나리오의 토질을 확인하세요.</translation>
    </message>
    <message>
      <source>{name} cannot be fitted to sensors.{hint} These can: soil, {value}. For one horizon, write horizon2/ks_m_s.</source>
      <translation>{name}은(는) 센서로 보정할 수 없습니다.{hint} 가능한 항목: soil, {value}. 토층 하나만 보정하려면 horizon2/ks_m_s처럼 쓰세요.</translation>
    </message>
    <message>
      <source>{parts} belongs to the whole column, and not to a horizon.</source>
      <translation>{parts}은(는) 개별 토층이 아니라 토주 전체의 값입니다.</translation>
    </message>
    <message>
      <source>The bounds name horizon {number}, but the column has {count}.</source>
      <translation>범위에 토층 {number}이(가) 있지만 토주의 토층은 {count}개입니다.</translation>
    </message>
    <message>
      <source>{key} is no part of this soil's curve, which has {own}.</source>
      <translation>{key}은(는) 이 흙의 곡선에 없습니다. 곡선의 매개변수: {own}.</translation>
    </message>
    <message>
      <source>To fit {settings}, the scenario needs a section [evaporation].</source>
      <translation>{settings}을(를) 보정하려면 시나리오에 [evaporation] 섹션이 필요합니다.</translation>
    </message>
    <message>
      <source>To fit {settings}, give it a first value above 0.</source>
      <translation>{settings}을(를) 보정하려면 0보다 큰 초깃값을 주세요.</translation>
    </message>
    <message>
      <source>{key} varies from cell to cell, and a fit would replace it by one number. Give it as one.</source>
      <translation>{key}은(는) 셀마다 다른데, 보정하면 숫자 하나로 바뀝니다. 숫자 하나로 지정하세요.</translation>
    </message>
    <message>
      <source>To fit {key}, give it a first value in the scenario.</source>
      <translation>{key}을(를) 보정하려면 시나리오에 초깃값을 주세요.</translation>
    </message>
    <message>
      <source>{key} is {start:g}, which suggests no range. Give its bounds, as {key}=LOW:HIGH.</source>
      <translation>{key}이(가) {start:g}이어서 범위를 정할 수 없습니다. {key}=LOW:HIGH 형식으로 범위를 지정하세요.</translation>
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
      <source>Up to {step:g} %</source>
      <translation>{step:g} % 이하</translation>
    </message>
    <message>
      <source>More than {steps:g} %</source>
      <translation>{steps:g} % 초과</translation>
    </message>
    <message>
      <source>The probability</source>
      <translation>확률</translation>
    </message>
    <message>
      <source>{name} gives no spread. Add a section [uncertainty], with cohesion_kpa = {{ sd = 1.5 }} or the like, or give ranges in the soil table.</source>
      <translation>{name}에 분포가 없습니다. cohesion_kpa = {{ sd = 1.5 }} 등으로 [uncertainty] 절을 추가하거나 토질 표에 범위를 입력하세요.</translation>
    </message>
    <message>
      <source>{name} has a spread of void_ratio, but no soil is given by its void ratio.</source>
      <translation>{name}에 void_ratio의 변동폭이 있으나 간극비로 정의된 흙이 없습니다.</translation>
    </message>
    <message>
      <source>Probability through the storm</source>
      <translation>강우 중의 확률</translation>
    </message>
    <message>
      <source>Solving the response table</source>
      <translation>응답표 계산 중</translation>
    </message>
    <message>
      <source>{discarded_share:.0%} of the samples could not stand in ordinary weather, and do not count. The ground must be stronger, thinner or drier than these values, so doubt the probabilities.</source>
      <translation>표본의 {discarded_share:.0%}는 평상시에도 서 있지 못하여 제외됩니다. 실제 지반은 이 값보다 강하거나 얇거나 건조할 것이므로 확률을 의심하세요.</translation>
    </message>
    <message>
      <source>{limited:.0%} of the samples of {key} leave its physical range, and are set to its end. A lognormal spread stays above zero.</source>
      <translation>{key}의 표본 중 {limited:.0%}이(가) 물리적 범위를 벗어나 경곗값으로 설정됩니다. 대수정규분포의 변동폭은 항상 0보다 큰 값을 유지합니다.</translation>
    </message>
    <message>
      <source>correlation is not used, because cohesion and friction do not both have a spread.</source>
      <translation>점착력과 마찰각 중 변동폭이 없는 것이 있어 correlation은 사용되지 않습니다.</translation>
    </message>
    <message>
      <source>The zones are {zones}.</source>
      <translation>구역은 {zones}입니다.</translation>
    </message>
    <message>
      <source>The scenario has no zones.</source>
      <translation>시나리오에 구역이 없습니다.</translation>
    </message>
    <message>
      <source>{name}, [uncertainty]: there is no zone {zone}. {known}{hint}</source>
      <translation>{name}, [uncertainty]: 구역 {zone}이(가) 없습니다. {known}{hint}</translation>
    </message>
    <message>
      <source>score of</source>
      <translation>점수:</translation>
    </message>
    <message>
      <source>The storm</source>
      <translation>호우</translation>
    </message>
    <message>
      <source>The rain before it</source>
      <translation>선행 강우</translation>
    </message>
    <message>
      <source>{total:.0f} mm in {span}</source>
      <translation>{span} 동안 {total:.0f} mm</translation>
    </message>
    <message>
      <source>Lower by 20 points or more</source>
      <translation>20포인트 이상 낮아짐</translation>
    </message>
    <message>
      <source>Lower by 5 to 20 points</source>
      <translation>5~20포인트 낮아짐</translation>
    </message>
    <message>
      <source>Lower by 1 to 5 points</source>
      <translation>1~5포인트 낮아짐</translation>
    </message>
    <message>
      <source>Higher by 1 to 5 points</source>
      <translation>1~5포인트 높아짐</translation>
    </message>
    <message>
      <source>Higher by 5 to 20 points</source>
      <translation>5~20포인트 높아짐</translation>
    </message>
    <message>
      <source>Higher by 20 points or more</source>
      <translation>20포인트 이상 높아짐</translation>
    </message>
    <message>
      <source>{folder} is one of the sides, so it is left alone. Choose another folder.</source>
      <translation>{folder}은(는) 비교 대상이므로 그대로 둡니다. 다른 폴더를 고르세요.</translation>
    </message>
    <message>
      <source>{folder} has no probability to compare. Screen its scenario first.</source>
      <translation>{folder}에는 비교할 확률이 없습니다. 먼저 그 시나리오를 선별하세요.</translation>
    </message>
    <message>
      <source>{name} has a change already. Put all the polygons in one file.</source>
      <translation>{name}에는 이미 변화가 있습니다. 모든 폴리곤을 한 파일에 넣으세요.</translation>
    </message>
    <message>
      <source>The two sides lie on different grids. Screen both on DEMs with the same cells.</source>
      <translation>두 결과의 격자가 다릅니다. 같은 셀의 DEM으로 둘 다 선별하세요.</translation>
    </message>
    <message>
      <source>Change in the probability of failure: after less before</source>
      <translation>파괴 확률의 변화: 이후 빼기 이전</translation>
    </message>
    <message>
      <source>{input}: from {before} to {after}.</source>
      <translation>{input}: {before}에서 {after}(으)로.</translation>
    </message>
    <message>
      <source>differences.csv lists all {count} inputs that differ.</source>
      <translation>differences.csv에 서로 다른 입력 {count}개가 모두 있습니다.</translation>
    </message>
    <message>
      <source>No input differs between the two sides.</source>
      <translation>두 결과의 입력에 차이가 없습니다.</translation>
    </message>
    <message>
      <source>{name}: {area:,.2f} ha are expected to fail.</source>
      <translation>{name}: {area:,.2f} ha의 파괴가 예상됩니다.</translation>
    </message>
    <message>
      <source>The probability is over a point higher on {higher:,.2f} ha, and over a point lower on {lower:,.2f} ha.</source>
      <translation>확률이 {higher:,.2f} ha에서 1포인트 넘게 높아지고, {lower:,.2f} ha에서 1포인트 넘게 낮아집니다.</translation>
    </message>
    <message>
      <source>Where it changes at all, the expected failing area becomes {ratio:.2f} times what it was.</source>
      <translation>변화가 있는 곳에서 예상 파괴 면적은 이전의 {ratio:.2f}배가 됩니다.</translation>
    </message>
    <message>
      <source>{count:,} cells have a result on one side only, and are left out.</source>
      <translation>{count:,}개 셀은 한쪽에만 결과가 있어 제외합니다.</translation>
    </message>
    <message>
      <source>The two sides have different draws, so small changes may be only those of the sampling.</source>
      <translation>두 결과의 표본이 달라, 작은 변화는 표본 오차일 수 있습니다.</translation>
    </message>
    <message>
      <source>Change in the probability of failure</source>
      <translation>파괴 확률의 변화</translation>
    </message>
    <message>
      <source>The result</source>
      <translation>결과</translation>
    </message>
    <message>
      <source>The features of {layer} are numbered. To name them, give a name_field: {fields}.</source>
      <translation>{layer}의 객체에는 번호를 붙입니다. 이름을 붙이려면 name_field를 지정하세요: {fields}.</translation>
    </message>
    <message>
      <source>At risk means that the probability of the ground beneath, plus the expected debris over {sure:,} m², reaches {likely:g}. Both figures are assumed.</source>
      <translation>위험이란 발밑 지반의 확률에 예상 토석을 {sure:,} m²로 나눈 값을 더해 {likely:g} 이상인 경우입니다. 두 수치는 가정값입니다.</translation>
    </message>
    <message>
      <source>Up to {count:,} buildings or lengths of road could not be assessed, and are not counted. To list them, rank what is exposed in one of the storms.</source>
      <translation>최대 {count:,}개의 건물 또는 도로 구간은 평가하지 못해 세지 않았습니다. 목록을 보려면 강우 하나에서 노출 순위를 매기세요.</translation>
    </message>
    <message>
      <source>Following the debris</source>
      <translation>토사 추적 중</translation>
    </message>
    <message>
      <source>{count:,} of the buildings</source>
      <translation>건물 {count:,}동</translation>
    </message>
    <message>
      <source>{length:,.2f} km of road</source>
      <translation>도로 {length:,.2f} km</translation>
    </message>
    <message>
      <source>At risk: {parts}.</source>
      <translation>위험: {parts}.</translation>
    </message>
    <message>
      <source>sum_field is for districts. Give their polygons as features too, beside the buildings.</source>
      <translation>sum_field는 구역용입니다. 건물과 함께 구역 폴리곤도 객체로 지정하세요.</translation>
    </message>
    <message>
      <source>{field} is blank for {count:,} of the buildings at risk, so its sums are too low.</source>
      <translation>위험 건물 중 {count:,}동에서 {field} 값이 비어 있어 합계가 실제보다 작습니다.</translation>
    </message>
    <message>
      <source>{name}: {buildings_at_risk:,} of {buildings:,} buildings, and {road_at_risk_m:,.0f} of {road_m:,.0f} m of road, are at risk.</source>
      <translation>{name}: 건물 {buildings:,}동 중 {buildings_at_risk:,}동, 도로 {road_m:,.0f} m 중 {road_at_risk_m:,.0f} m가 위험합니다.</translation>
    </message>
    <message>
      <source>Of {total:,.0f} {field}, {some:,.0f} are at risk and {unknown:,.0f} not assessed.</source>
      <translation>{field} {total:,.0f} 중 {some:,.0f}이(가) 위험하고, {unknown:,.0f}은(는) 평가되지 않았습니다.</translation>
    </message>
    <message>
      <source>Another {count:,} buildings and {length:,.0f} m of road could not be assessed.</source>
      <translation>그 밖에 건물 {count:,}동과 도로 {length:,.0f} m는 평가하지 못했습니다.</translation>
    </message>
    <message>
      <source>The field {field} of {layer} cannot be summed, since it holds text. Choose one of plain numbers.</source>
      <translation>{layer}의 {field} 필드에는 문자가 있어 합산할 수 없습니다. 숫자만 있는 필드를 고르세요.</translation>
    </message>
    <message>
      <source>This is nearness to ground where slides may start, and not runout. A slide can travel farther, and can reach a feature from beyond this distance.</source>
      <translation>이는 산사태가 시작될 수 있는 지반과의 근접도이며 토사 도달범위가 아닙니다. 산사태는 더 멀리 이동할 수 있으며 이 거리 밖에서도 객체에 도달할 수 있습니다.</translation>
    </message>
    <message>
      <source>The columns of class, FS, failure time and failing area are nearness to failing ground, and not runout.</source>
      <translation>등급, 안전율, 파괴 시각, 파괴 면적 열은 파괴 지반과의 근접도이며 토석 도달 범위가 아닙니다.</translation>
    </message>
    <message>
      <source>{folder} is a comparison. Give one of the results within it, such as {example}.</source>
      <translation>{folder}은(는) 비교 결과입니다. {example}처럼 그 안의 결과 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>{source} holds the features, so it is left alone. Name a new file.</source>
      <translation>{source}에는 입력 객체가 들어 있으므로 변경하지 않습니다. 새 파일 이름을 지정하세요.</translation>
    </message>
    <message>
      <source>distance_m is {distance_m:g}; it must be 0 to {farthest_m:,} m.</source>
      <translation>distance_m 값이 {distance_m:g}입니다. 0~{farthest_m:,} m여야 합니다.</translation>
    </message>
    <message>
      <source>Searching around the features</source>
      <translation>객체 주변 탐색 중</translation>
    </message>
    <message>
      <source>Its runout is not known.</source>
      <translation>토사 도달범위는 알 수 없습니다.</translation>
    </message>
    <message>
      <source>{count:,} features and lengths</source>
      <translation>객체와 구간 {count:,}개</translation>
    </message>
    <message>
      <source>{count:,} features</source>
      <translation>객체 {count:,}개</translation>
    </message>
    <message>
      <source>{near:,} of {whole} have failing ground within {distance_m:g} m.</source>
      <translation>{whole} 중 {near:,}개는 {distance_m:g} m 이내에 파괴 지반이 있습니다.</translation>
    </message>
    <message>
      <source>{at_risk:,} of {whole} are at risk. A slide can reach {slides:,}, and a longer flow {flows:,} more.</source>
      <translation>{whole} 중 {at_risk:,}개가 위험합니다. 붕괴 토석은 {slides:,}개에 닿을 수 있고, 더 긴 흐름은 {flows:,}개에 더 닿을 수 있습니다.</translation>
    </message>
    <message>
      <source>Long lines are cut into lengths of up to {longest_m} m.</source>
      <translation>긴 선은 최대 {longest_m} m의 구간으로 나눕니다.</translation>
    </message>
    <message>
      <source>Features that are not assessed, and not known to be safe: {count:,}. They lie off the DEM, or on or below ground without a result: {names}.</source>
      <translation>평가하지 못해 안전하다고 할 수 없는 객체: {count:,}개. DEM 밖에 있거나, 결과가 없는 지반 위 또는 그 아래에 있습니다: {names}.</translation>
    </message>
    <message>
      <source>Features with ground nearby that has no result: {partly:,}.</source>
      <translation>근처에 결과가 없는 지반이 있는 객체: {partly:,}개.</translation>
    </message>
    <message>
      <source>Features without a shape, which are left out: {shapeless:,}.</source>
      <translation>도형이 없어 제외된 객체: {shapeless:,}.</translation>
    </message>
    <message>
      <source>It is a tunnel, so look at its portals.</source>
      <translation>터널이므로 갱구를 살펴보세요.</translation>
    </message>
    <message>
      <source>It is a bridge, so debris may pass under it.</source>
      <translation>교량이므로 토석이 아래로 지나갈 수 있습니다.</translation>
    </message>
    <message>
      <source>Not assessed: debris may come from ground that has no result, or from beyond the DEM.</source>
      <translation>평가 안 됨: 결과가 없는 지반이나 DEM 밖에서 토석이 올 수 있습니다.</translation>
    </message>
    <message>
      <source>Not assessed: it lies off the DEM, or partly so.</source>
      <translation>평가 안 됨: 전부 또는 일부가 DEM 밖에 있습니다.</translation>
    </message>
    <message>
      <source>No debris from the mapped sources reaches it.</source>
      <translation>지도상의 발생원에서 나온 토사는 이곳에 도달하지 않습니다.</translation>
    </message>
    <message>
      <source>{amount:,.0f} m² of debris are expected, most likely from {place}.</source>
      <translation>토석 {amount:,.0f} m²가 예상되며, 가장 유력한 발생원은 {place}입니다.</translation>
    </message>
    <message>
      <source>A slide {distance:,.0f} m away could reach it, but almost no debris is expected.</source>
      <translation>{distance:,.0f} m 떨어진 곳의 붕괴가 닿을 수 있으나, 예상되는 토석은 거의 없습니다.</translation>
    </message>
    <message>
      <source>{percent} is the probability that the ground beneath or right beside it fails.</source>
      <translation>발밑이나 바로 옆 지반이 파괴될 확률은 {percent}입니다.</translation>
    </message>
    <message>
      <source>The ground beneath or right beside it fails.</source>
      <translation>발밑이나 바로 옆 지반이 파괴됩니다.</translation>
    </message>
    <message>
      <source>Not fully assessed: more may come from ground that has no result, or from beyond the DEM.</source>
      <translation>완전히 평가되지 않음: 결과가 없는 지반이나 DEM 밖에서 더 올 수 있습니다.</translation>
    </message>
    <message>
      <source>Ground that can reach it fails after {reach_h:.3g} h.</source>
      <translation>여기에 닿을 수 있는 지반이 {reach_h:.3g}시간 뒤에 파괴됩니다.</translation>
    </message>
    <message>
      <source>Ground that can reach it fails even before the rain.</source>
      <translation>여기에 닿을 수 있는 지반이 비가 오기 전에도 파괴됩니다.</translation>
    </message>
    <message>
      <source>hotspot {hotspot}</source>
      <translation>위험 지점 {hotspot}</translation>
    </message>
    <message>
      <source>the slope</source>
      <translation>사면</translation>
    </message>
    <message>
      <source>{source} right beside it</source>
      <translation>바로 옆의 {source}</translation>
    </message>
    <message>
      <source>{source}, {distance:,.0f} m to the {direction}</source>
      <translation>{direction}쪽 {distance:,.0f} m의 {source}</translation>
    </message>
    <message>
      <source>At high risk</source>
      <translation>매우 위험</translation>
    </message>
    <message>
      <source>Within reach, but little is expected</source>
      <translation>도달 범위 안이나 예상량은 적음</translation>
    </message>
    <message>
      <source>Not reached from the mapped sources</source>
      <translation>지도상의 발생원에서는 도달하지 않음</translation>
    </message>
    <message>
      <source>Not assessed</source>
      <translation>평가 안 됨</translation>
    </message>
    <message>
      <source>{name} has no landslide over the DEM: it is empty, or lies elsewhere. Check its values, place and CRS.</source>
      <translation>{name}에는 DEM 범위 내 산사태가 없습니다: 비어 있거나 다른 곳에 있습니다. 값, 위치, 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>{name}: {found:,} cells are {codes}, and are landslides; {rest}.</source>
      <translation>{name}: {found:,}개 셀이 {codes}이며 산사태입니다. {rest}.</translation>
    </message>
    <message>
      <source>other codes are stable, and nodata was not mapped</source>
      <translation>다른 코드는 안정 지반이고, nodata는 조사하지 않은 곳입니다</translation>
    </message>
    <message>
      <source>nodata is stable</source>
      <translation>nodata는 안정입니다</translation>
    </message>
    <message>
      <source>0 is stable, and nodata was not mapped</source>
      <translation>0은 안정, nodata는 미조사입니다</translation>
    </message>
    <message>
      <source>{name}: {found:,} cells are not 0, and are landslides; {rest}.</source>
      <translation>{name}: 0이 아닌 셀 {found:,}개는 산사태이며, {rest}.</translation>
    </message>
    <message>
      <source>{name} has no landslides: all its features are marked as stable.</source>
      <translation>{name}에 산사태가 없습니다: 모든 객체가 안정으로 표시되어 있습니다.</translation>
    </message>
    <message>
      <source>{slid:,} stable places</source>
      <translation>안정 지점 {slid:,}곳</translation>
    </message>
    <message>
      <source>all other ground counts as stable</source>
      <translation>그 밖의 지반은 모두 안정으로 간주</translation>
    </message>
    <message>
      <source>Another {off_grid:,} landslides lie off the DEM.</source>
      <translation>그 밖에 산사태 {off_grid:,}건이 DEM 밖에 있습니다.</translation>
    </message>
    <message>
      <source>{name}: {slid:,} landslides, and {stable}.{off}</source>
      <translation>{name}: 산사태 {slid:,}건, {stable}.{off}</translation>
    </message>
    <message>
      <source>Features of {name} that have no place, and are left out: {shapeless:,}.</source>
      <translation>{name}에서 위치가 없어 제외된 객체: {shapeless:,}.</translation>
    </message>
    <message>
      <source>{name} has lines. Give points or polygons, or buffer the lines first.</source>
      <translation>{name}에 선이 있습니다. 점이나 폴리곤을 지정하거나, 먼저 선에 버퍼를 적용하세요.</translation>
    </message>
    <message>
      <source>{name} places {count:,} of its {used:,} landslides on the DEM only roughly ({rough}), so their cells say little. Keep the exact ones.</source>
      <translation>{name}의 DEM 내 산사태 {used:,}건 중 {count:,}건은 위치가 대략적이어서({rough}) 해당 셀의 의미가 작습니다. 위치가 정확한 것만 남기세요.</translation>
    </message>
    <message>
      <source>{name} has no code {absent} over the DEM. Give the landslides' codes as the landslide field, from {codes}.</source>
      <translation>{name}에는 DEM 범위 안에 코드 {absent}이(가) 없습니다. {codes} 중에서 산사태 코드를 산사태 필드로 지정하세요.</translation>
    </message>
    <message>
      <source>{name} has the codes {codes}, and does not say which are landslides. Give those as the landslide field, such as {example}; the others are then stable. If all but 0 are landslides, give {no_field}.</source>
      <translation>{name}에는 코드 {codes}이(가) 있지만 어느 것이 산사태인지 알 수 없습니다. {example}처럼 산사태 필드로 지정하면 나머지는 안정 지반이 됩니다. 0이 아닌 값이 모두 산사태이면 {no_field}을(를) 지정하세요.</translation>
    </message>
    <message>
      <source>{value} ({count:,} cells)</source>
      <translation>{value} ({count:,}개 셀)</translation>
    </message>
    <message>
      <source>In {name}, the field {field} must be 1 or 0, true or false, or yes or no. It has {unknown}.</source>
      <translation>{name}의 필드 {field}은(는) 1 또는 0, true 또는 false, yes 또는 no여야 합니다. 현재 값: {unknown}.</translation>
    </message>
    <message>
      <source>The landslide field is ={listed}. Put a field of {name} before that: {fields}.</source>
      <translation>산사태 필드가 ={listed}입니다. 그 앞에 {name}의 필드를 쓰세요: {fields}.</translation>
    </message>
    <message>
      <source>In {name}, the field {field} is never {absent}. It has {codes}.</source>
      <translation>{name}의 필드 {field}에는 {absent} 값이 없습니다. 현재 값: {codes}.</translation>
    </message>
    <message>
      <source>Features of {name} whose {field} is blank, and that count as stable: {blanks:,}.</source>
      <translation>{name}에서 {field}이(가) 비어 있어 안정 지반으로 본 피처: {blanks:,}개.</translation>
    </message>
    <message>
      <source>If some values mark the landslides and the others stable ground, give those as the landslide field, as in {example}. If every feature is a landslide, give {no_field} as the landslide field.</source>
      <translation>일부 값이 산사태이고 나머지가 안정 지반이면 {example}처럼 산사태 필드로 지정하세요. 모든 피처가 산사태이면 산사태 필드로 {no_field}을(를) 지정하세요.</translation>
    </message>
    <message>
      <source>In {name}, the field {field} has {codes}.</source>
      <translation>{name}의 필드 {field}에는 {codes}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>Every feature of {name} is taken as a landslide. If {binary} marks the stable ones, name it as the landslide field.</source>
      <translation>{name}의 모든 객체를 산사태로 간주합니다. {binary}이(가) 안정 지점을 표시한다면 산사태 필드로 지정하세요.</translation>
    </message>
    <message>
      <source>Add the landslides' code, as in {field}=1.</source>
      <translation>{field}=1처럼 산사태 코드를 덧붙이세요.</translation>
    </message>
    <message>
      <source>In {name}, the field {field} names or describes landslides, and is no flag.</source>
      <translation>{name}의 {field} 필드는 산사태의 이름이나 설명이며 발생 여부 표시가 아닙니다.</translation>
    </message>
    <message>
      <source>{name} has two fields called {field}, and they disagree. Give {field} as the landslide field for the first, or {twin} for the second.</source>
      <translation>{name}에 이름이 {field}인 필드가 두 개 있으며 값이 서로 다릅니다. 산사태 필드로 첫 번째를 쓰려면 {field}을(를), 두 번째를 쓰려면 {twin}을(를) 지정하세요.</translation>
    </message>
    <message>
      <source>Learned susceptibility (statistical)</source>
      <translation>학습된 취약도 (통계적)</translation>
    </message>
    <message>
      <source>This map is statistical. It describes this site in this storm, and says nothing of other places or other rain. Ground that it ranks low is not known to be safe.</source>
      <translation>이 지도는 통계적 결과입니다. 이 호우에서의 이 지역만 설명하며 다른 장소나 다른 강우에는 적용되지 않습니다. 순위가 낮은 지반이라도 안전하다고 확인된 것은 아닙니다.</translation>
    </message>
    <message>
      <source>{folder} is the result to learn from, so it is left alone. Choose another folder.</source>
      <translation>{folder}은(는) 학습에 사용할 결과이므로 변경하지 않습니다. 다른 폴더를 선택하세요.</translation>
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
      <source>{name} has {slides:.0f} landslides on cells with a result, and learning needs at least {fewest_slides}. With so few, use the physical map and score it.</source>
      <translation>{name}에는 결과가 있는 셀의 산사태가 {slides:.0f}건 있으나, 학습에는 최소 {fewest_slides}건이 필요합니다. 이처럼 적을 때는 물리 기반 지도를 사용하여 성능을 평가하세요.</translation>
    </message>
    <message>
      <source>There is no stable ground to compare the landslides of {name} with. Give a mapped area.</source>
      <translation>{name}의 산사태와 비교할 안정 지반이 없습니다. 조사 지역을 지정하세요.</translation>
    </message>
    <message>
      <source>The landslides of {name} are too few or too close together to hold out blocks of {block_m:,.0f} m. Give more, or a smaller block_m.</source>
      <translation>{name}의 산사태가 너무 적거나 밀집해 있어 {block_m:,.0f} m 블록을 검증용으로 분리할 수 없습니다. 산사태를 더 제공하거나 block_m을 줄이세요.</translation>
    </message>
    <message>
      <source>The model learned nothing: on held-out ground it does no better than chance. Do not use it.</source>
      <translation>모델이 학습한 것이 없습니다: 검증용 지역에서 무작위 예측보다 낫지 않습니다. 사용하지 마세요.</translation>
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
      <source>The model learned nothing new: on held-out ground it does no better than {better}.</source>
      <translation>모델이 새로 학습한 것이 없습니다: 검증용 지역에서 {better}보다 낫지 않습니다.</translation>
    </message>
    <message>
      <source>On held-out blocks of {block_m:,.0f} m the AUC is {auc:.3f}. The physical map scores {physical:.3f} there, and slope alone {slope:.3f}.</source>
      <translation>{block_m:,.0f} m 검증용 블록에서 AUC는 {auc:.3f}입니다. 해당 지역의 점수는 물리 기반 지도 {physical:.3f}, 경사 단독 {slope:.3f}입니다.</translation>
    </message>
    <message>
      <source>Up to {times:g} × the mean density</source>
      <translation>평균 밀도 × {times:g} 이하</translation>
    </message>
    <message>
      <source>More than {times_the_mean} × the mean density</source>
      <translation>평균 밀도 × {times_the_mean} 초과</translation>
    </message>
    <message>
      <source>What each term adds to the log odds of a landslide. Thin lines leave out one fold.</source>
      <translation>각 항이 산사태의 로그 오즈에 기여하는 정도입니다. 가는 선은 폴드 하나를 제외한 결과입니다.</translation>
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
      <source>Mean slope within {scale_m} m (°)</source>
      <translation>{scale_m} m 이내 평균 경사 (°)</translation>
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
      <source>{source} has {count:,} classes, too many to learn from. Merge them first.</source>
      <translation>{source}의 분류가 {count:,}개로, 학습하기에 너무 많습니다. 먼저 병합하세요.</translation>
    </message>
    <message>
      <source>{source} has no values over the DEM. Check its place and CRS.</source>
      <translation>{source}에는 DEM 범위 내 값이 없습니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>{path}, the DEM of {folder}, is missing. Put it back, or give it with --dem where a command has that.</source>
      <translation>{folder}의 DEM인 {path}이(가) 없습니다. 제자리에 되돌려 놓거나, --dem이 있는 명령에서는 그것으로 지정하세요.</translation>
    </message>
    <message>
      <source>{source} is not on the grid of {folder}. Give its own DEM with --dem.</source>
      <translation>{source}이(가) {folder}의 격자와 맞지 않습니다. --dem으로 해당 DEM을 지정하세요.</translation>
    </message>
    <message>
      <source>Above the area</source>
      <translation>대상 지역의 위쪽</translation>
    </message>
    <message>
      <source>{folder} does not keep its scenario. Run it again.</source>
      <translation>{folder}에 시나리오가 남아 있지 않습니다. 다시 실행하세요.</translation>
    </message>
    <message>
      <source>{file} has changed since {folder} was made.</source>
      <translation>{folder}을(를) 만든 뒤 {file}이(가) 바뀌었습니다.</translation>
    </message>
    <message>
      <source>{source} is not a result, so say where debris starts with --sources. Or give a run's folder.</source>
      <translation>{source}은(는) 실행 결과가 아니므로 --sources로 토사 발생원을 지정하세요. 또는 실행 결과 폴더를 지정하세요.</translation>
    </message>
    <message>
      <source>The runout</source>
      <translation>토사 도달범위</translation>
    </message>
    <message>
      <source>Solving the ground above the area</source>
      <translation>대상 지역 위쪽의 지반 계산 중</translation>
    </message>
    <message>
      <source>No source of {sources} is left on the DEM.</source>
      <translation>{sources}의 발생원 중 DEM 위에 남은 것이 없습니다.</translation>
    </message>
    <message>
      <source>Check their place and size.</source>
      <translation>위치와 크기를 확인하세요.</translation>
    </message>
    <message>
      <source>The runout needs the DEM of {folder}, and {path} is missing or has changed. Put it back, or name it with rainslope runout --dem.</source>
      <translation>토사 도달범위에는 {folder}의 DEM이 필요하나 {path}이(가) 없거나 변경되었습니다. 원래대로 되돌리거나 rainslope runout --dem으로 지정하세요.</translation>
    </message>
    <message>
      <source>Runout is left out, so ground below a failing slope is not known to be safe. {error}</source>
      <translation>토사 도달범위가 제외되었으므로 파괴 사면 아래의 지반이 안전하다고 확인된 것은 아닙니다. {error}</translation>
    </message>
    <message>
      <source>{dem} has changed since {folder} was made. The runout follows it as it is now.</source>
      <translation>{folder} 생성 이후 {dem}이(가) 변경되었습니다. 토사 도달범위는 현재 상태를 따릅니다.</translation>
    </message>
    <message>
      <source>source_probability is {value:g}; it must be above 0, and at most 1.</source>
      <translation>source_probability가 {value:g}입니다. 0보다 크고 1 이하여야 합니다.</translation>
    </message>
    <message>
      <source>reach_deg is {reach_deg:g}; it must be {low} to {high} degrees. Channelled flows have about 11, and open-slope slides 22.</source>
      <translation>reach_deg 값이 {reach_deg:g}입니다. {low}~{high}도여야 합니다. 계곡형 토석류는 약 11, 개방 사면 산사태는 약 22입니다.</translation>
    </message>
    <message>
      <source>min_source_m2 is {min_source_m2:g}; it must be 0 or more.</source>
      <translation>min_source_m2 값이 {min_source_m2:g}입니다. 0 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>{folder} is the result to start from, so it is left alone. Choose another folder.</source>
      <translation>{folder}은(는) 입력으로 사용할 결과이므로 변경하지 않습니다. 다른 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>crs is "{crs}", which names no coordinate system. Use a form such as EPSG:5186.</source>
      <translation>crs 값 "{crs}"에 해당하는 좌표계가 없습니다. EPSG:5186과 같은 형식을 사용하세요.</translation>
    </message>
    <message>
      <source>Debris starts from the ground that fails.</source>
      <translation>토사는 파괴되는 지반에서 발생합니다.</translation>
    </message>
    <message>
      <source>Debris starts from the ground that fails, or whose probability is {least} or more.</source>
      <translation>토석은 파괴되는 지반이나 확률이 {least} 이상인 지반에서 출발합니다.</translation>
    </message>
    <message>
      <source>That includes the {area:,.1f} ha above the study area, solved for this.</source>
      <translation>여기에는 이를 위해 계산한 대상 지역 위쪽의 {area:,.1f} ha가 포함됩니다.</translation>
    </message>
    <message>
      <source>The ground above the study area could not be solved, so the reach below it is unknown. {error}</source>
      <translation>대상 지역 위쪽의 지반을 계산하지 못해 그 아래의 도달 범위를 알 수 없습니다. {error}</translation>
    </message>
    <message>
      <source>{folder} has been changed. Screen the site again.</source>
      <translation>{folder}이(가) 변경되었습니다. 해당 지역을 다시 선별 평가하세요.</translation>
    </message>
    <message>
      <source>For sources, that setting is source_field.</source>
      <translation>발생원에서는 그 설정이 source_field입니다.</translation>
    </message>
    <message>
      <source>Sources of {given} that lie off the DEM, and are left out: {off_grid:,}.</source>
      <translation>{given}에서 DEM 밖에 있어 제외된 발생원: {off_grid:,}.</translation>
    </message>
    <message>
      <source>Debris starts from {given}.</source>
      <translation>토사는 {given}에서 발생합니다.</translation>
    </message>
    <message>
      <source>The runout is empirical, with no volume or depth. Its amounts rank places, and its envelope is an outer limit of which a real slide covers a small part. A large or very wet one can go beyond it.</source>
      <translation>토석 유출은 경험적이며 부피나 깊이가 없습니다. 그 양은 장소의 순위를 매기고, 그 범위는 바깥 한계로서 실제 붕괴는 그 일부만 덮습니다. 크거나 매우 젖은 붕괴는 이를 넘을 수 있습니다.</translation>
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
      <source>Within reach of {slide} ({reach_deg:g}°)</source>
      <translation>{slide} 도달범위 내 ({reach_deg:g}°)</translation>
    </message>
    <message>
      <source>Within reach of {flow} only ({reach_deg:g}°)</source>
      <translation>{flow}만 도달하는 범위 ({reach_deg:g}°)</translation>
    </message>
    <message>
      <source>Where slides may start</source>
      <translation>산사태가 시작될 수 있는 곳</translation>
    </message>
    <message>
      <source>{low:,} to {high:,} m²</source>
      <translation>{low:,}~{high:,} m²</translation>
    </message>
    <message>
      <source>More than {low:,} m²</source>
      <translation>{low:,} m² 초과</translation>
    </message>
    <message>
      <source>Debris can reach</source>
      <translation>토사 도달 가능</translation>
    </message>
    <message>
      <source>From: {label}</source>
      <translation>발생원: {label}</translation>
    </message>
    <message>
      <source>Area of failed ground whose debris is expected to pass</source>
      <translation>토석이 지나갈 것으로 예상되는 파괴 지반의 면적</translation>
    </message>
    <message>
      <source>A guess at the debris from ground that was not assessed</source>
      <translation>평가하지 않은 지반에서 오는 토석의 추정</translation>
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
      <source>Under {low:,} m²</source>
      <translation>{low:,} m² 미만</translation>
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
      <source>{folder}, from which {other_folder} was made, has been moved or run again. Map the runout again, or give the run itself.</source>
      <translation>{other_folder}의 원본인 {folder}이(가) 이동되었거나 다시 실행되었습니다. 토사 도달범위를 다시 산정하거나 실행 결과 자체를 지정하세요.</translation>
    </message>
    <message>
      <source>Clip the DEM, or use larger cells.</source>
      <translation>DEM을 잘라내거나 더 큰 셀을 사용하세요.</translation>
    </message>
    <message>
      <source>in holes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>over holes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at the edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {start_m2:,.2f} ha it can reach {below_m2:,.2f} ha more, at {reach_deg:g}°.</source>
      <translation>도달각 {reach_deg:g}°에서 토사는 {start_m2:,.2f} ha로부터 {below_m2:,.2f} ha에 더 도달할 수 있습니다.</translation>
    </message>
    <message>
      <source>Of that, {area_m2:,.2f} ha are within the {slide_deg:g}° of an open-slope slide.</source>
      <translation>그중 {area_m2:,.2f} ha는 개방 사면 산사태의 도달각 {slide_deg:g}° 이내입니다.</translation>
    </message>
    <message>
      <source>the part of the DEM that was read</source>
      <translation>DEM에서 읽은 부분</translation>
    </message>
    <message>
      <source>There is no such ground, so there is no runout.</source>
      <translation>해당 지반이 없으므로 토사 도달범위도 없습니다.</translation>
    </message>
    <message>
      <source>On {area:,.2f} ha the reach is unknown: they lie below ground without a result, or below an edge of the DEM that rises.</source>
      <translation>{area:,.2f} ha에서는 도달 여부를 알 수 없습니다. 결과가 없는 지반이나 높아지는 DEM 가장자리의 아래에 있기 때문입니다.</translation>
    </message>
    <message>
      <source>Debris reaches the edge of {edge}, and may go on beyond it.</source>
      <translation>토석이 {edge}의 가장자리에 닿으며, 그 너머까지 갈 수 있습니다.</translation>
    </message>
    <message>
      <source>Sources in patches under {least_m2:g} m² are left out: {area:,.0f} m². They can still slide.</source>
      <translation>면적이 {least_m2:g} m² 미만이어서 제외된 발생원: {area:,.0f} m². 이곳에서도 산사태는 일어날 수 있습니다.</translation>
    </message>
    <message>
      <source>Sources where the DEM has no height are left out: {area:,.0f} m².</source>
      <translation>DEM에 높이가 없는 발생원은 제외합니다: {area:,.0f} m².</translation>
    </message>
    <message>
      <source>Debris crosses holes in the DEM. It is taken to go straight on there.</source>
      <translation>토사가 DEM의 결측 영역을 지납니다. 그곳에서는 직진하는 것으로 간주합니다.</translation>
    </message>
    <message>
      <source>No debris leaves its source: the DEM has no other ground at {reach_deg:g}° or more below one. Check the DEM's heights and their unit, and where the sources lie.</source>
      <translation>발생원을 벗어나는 토사가 없습니다: DEM에 발생원에서 {reach_deg:g}° 이상 아래쪽에 놓인 다른 지반이 없습니다. DEM의 표고와 단위, 발생원의 위치를 확인하세요.</translation>
    </message>
    <message>
      <source>Moving the landslides {metres:.3g} m to the {direction} raises slope's AUC by {rise:.2f}. The inventory and the DEM may be offset, so check their datums. Until they line up, these scores say little.</source>
      <translation>산사태를 {direction} 방향으로 {metres:.3g} m 옮기면 경사의 AUC가 {rise:.2f}만큼 높아집니다. 산사태 이력과 DEM의 위치가 어긋났을 수 있으므로 측지 기준계를 확인하세요. 위치가 일치하기 전에는 이 점수의 의미가 작습니다.</translation>
    </message>
    <message>
      <source>tolerance_m is {tolerance_m:g}; on this grid it must be 0 to {most:.4g} m.</source>
      <translation>tolerance_m 값이 {tolerance_m:g}입니다. 이 격자에서는 0~{most:.4g} m여야 합니다.</translation>
    </message>
    <message>
      <source>Learned susceptibility</source>
      <translation>학습된 취약도</translation>
    </message>
    <message>
      <source>Yearly probability</source>
      <translation>연간 확률</translation>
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
      <source>{name} is no file, and no map to rank by. {folder} has {own}.</source>
      <translation>{name}은(는) 파일도, 순위 기준이 될 지도도 아닙니다. {folder}에 있는 항목: {own}.</translation>
    </message>
    <message>
      <source>{source} is compared with slope, so it needs a DEM. Give one with --dem.</source>
      <translation>{source}은(는) 경사와 비교하므로 DEM이 필요합니다. --dem으로 지정하세요.</translation>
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
      <source>No landslide of {known} lies on a cell with a result, within the mapped area. Check its place and CRS.</source>
      <translation>{known}의 산사태 중 조사 지역 내 결과가 있는 셀에 놓인 것이 없습니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>There is no stable ground to compare the landslides of {known} with. Give a mapped area that holds some.</source>
      <translation>{known}의 산사태와 비교할 안정 지반이 없습니다. 이를 포함하는 조사 지역을 지정하세요.</translation>
    </message>
    <message>
      <source>The landslides lie in fewer than {fewest_blocks} blocks, too few to tell whether the map beats slope.</source>
      <translation>산사태가 있는 블록이 {fewest_blocks}개 미만이어서 지도가 경사보다 나은지 판단할 수 없습니다.</translation>
    </message>
    <message>
      <source>{gain:+.3f} of AUC, with a 95 % interval from {low:+.3f} to {high:+.3f}</source>
      <translation>AUC 차이 {gain:+.3f}, 95 % 신뢰구간 {low:+.3f}~{high:+.3f}</translation>
    </message>
    <message>
      <source>The map beats slope alone: {interval}.</source>
      <translation>지도가 경사 단독보다 낫습니다: {interval}.</translation>
    </message>
    <message>
      <source>The map {words} slope alone: {interval}.</source>
      <translation>지도는 경사 단독보다 {words}: {interval}.</translation>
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
      <source>{title}: AUC {auc:.3f}; slope alone scores {slope_auc:.3f}.</source>
      <translation>{title}: AUC {auc:.3f}, 경사 단독은 {slope_auc:.3f}입니다.</translation>
    </message>
    <message>
      <source>The worst tenth of the ground holds {caught:.0%} of the landslides; the steepest, {slope_caught:.0%}.</source>
      <translation>위험도 상위 10 % 지반에 산사태의 {caught:.0%}, 경사 상위 10 % 지반에 {slope_caught:.0%}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>FS is below 1 at {hits:,.0f} of {slides:,.0f} landslide places ({other_hits:.0%}), and at {alarms:,.0f} of {stable:,.0f} stable ones ({other_alarms:.0%}).</source>
      <translation>산사태 지점 {slides:,.0f}곳 중 {hits:,.0f}곳({other_hits:.0%}), 안정 지점 {stable:,.0f}곳 중 {alarms:,.0f}곳({other_alarms:.0%})에서 안전율이 1 미만입니다.</translation>
    </message>
    <message>
      <source>Left out for lack of a result: {lost_slides:,} landslide and {lost_stable:,} stable places.</source>
      <translation>결과가 없어 제외됨: 산사태 지점 {lost_slides:,}곳, 안정 지점 {lost_stable:,}곳.</translation>
    </message>
    <message>
      <source>Landslide places outside the study area, which do not count: {outside:,.0f}.</source>
      <translation>대상 지역 밖에 있어 집계에서 제외된 산사태 지점: {outside:,.0f}.</translation>
    </message>
    <message>
      <source>The model does no better than slope alone on this inventory.</source>
      <translation>이 산사태 이력에서는 모델이 경사 단독보다 낫지 않습니다.</translation>
    </message>
    <message>
      <source>That is worse than chance. If low values of this map are the dangerous ones, add --lower-is-worse.</source>
      <translation>이는 무작위 예측보다 못합니다. 이 지도에서 값이 낮을수록 위험하다면 --lower-is-worse를 추가하세요.</translation>
    </message>
    <message>
      <source>The map was learned from these landslides, so this flatters it. Quote the held-out AUC of learn.</source>
      <translation>이 지도는 이 산사태들로 학습했으므로 점수가 실제보다 좋게 나옵니다. learn의 검증용 AUC를 인용하세요.</translation>
    </message>
    <message>
      <source>Landslides that lie off the DEM, and are left out: {off_grid:,}.</source>
      <translation>DEM 밖에 있어 제외된 산사태: {off_grid:,}.</translation>
    </message>
    <message>
      <source>With only {slides:.0f} landslide places, the score says little.</source>
      <translation>산사태 지점이 {slides:.0f}곳뿐이어서 점수에 큰 의미가 없습니다.</translation>
    </message>
    <message>
      <source>Slope alone</source>
      <translation>경사만</translation>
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
      <source>Tracing the hotspots</source>
      <translation>중점 지점 추출 중</translation>
    </message>
    <message>
      <source>A hollow</source>
      <translation>오목 지형</translation>
    </message>
    <message>
      <source>A nose</source>
      <translation>볼록 지형</translation>
    </message>
    <message>
      <source>An open slope</source>
      <translation>직선 사면</translation>
    </message>
    <message>
      <source>{form} of {slope_deg:.0f}° with {depth_m:.1f} m of soil</source>
      <translation>경사 {slope_deg:.0f}°, 토심 {depth_m:.1f} m의 {form}</translation>
    </message>
    <message>
      <source>{form} of {slope_deg:.0f}° with {depth_m:.1f} m of soil, that gathers water from far upslope</source>
      <translation>먼 상부 사면의 물이 모이는, 경사 {slope_deg:.0f}°, 토심 {depth_m:.1f} m의 {form}</translation>
    </message>
    <message>
      <source>FS falls only to {least_fs:.2f}, so only ground far weaker than typical fails.</source>
      <translation>안전율이 {least_fs:.2f}까지만 떨어지므로 일반적인 지반보다 훨씬 약한 곳만 파괴됩니다.</translation>
    </message>
    <message>
      <source>FS falls to {least_fs:.2f}, so ground a little weaker than typical fails.</source>
      <translation>안전율이 {least_fs:.2f}까지 떨어지므로 대표값보다 조금만 약한 지반도 파괴됩니다.</translation>
    </message>
    <message>
      <source>Typical ground could not stand on part of it even before the rain.</source>
      <translation>대표값의 지반이라면 일부는 강우 전에도 안정을 유지할 수 없습니다.</translation>
    </message>
    <message>
      <source>Typical ground fails after {failure_h:.3g} h.</source>
      <translation>대표값의 지반은 {failure_h:.3g} h 후에 파괴됩니다.</translation>
    </message>
    <message>
      <source>Hotspots need geopandas: install python3-geopandas, or run: pip install geopandas</source>
      <translation>중점 지점에는 geopandas가 필요합니다. python3-geopandas를 설치하거나 다음을 실행하세요: pip install geopandas</translation>
    </message>
    <message>
      <source># RainSlope filled this scenario in. Every value that is marked "assumed" is typical, and not of this site.
# Replace those that you know, and screen it again. The others are then derived anew.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soil depth</source>
      <translation>토심</translation>
    </message>
    <message>
      <source>Leave these: a value counts as assumed for as long as it is the same as here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} runs from {time_text} to {other_time_text}, and has no reading while the rain runs, from {time_text_3} to {time_text_4}.</source>
      <translation>{name}의 기간은 {time_text}부터 {other_time_text}까지이며, 강우 기간({time_text_3}부터 {time_text_4}까지)에는 측정값이 없습니다.</translation>
    </message>
    <message>
      <source>Readings before or after the rain's record, which are left out: {outside:,}.</source>
      <translation>강우 기록의 기간 밖이어서 제외한 측정값: {outside:,}.</translation>
    </message>
    <message>
      <source>{title} is left out, since it lies below the soil's {soil_m:.4g} m.</source>
      <translation>{title}은(는) 토심 {soil_m:.4g} m보다 깊어 제외합니다.</translation>
    </message>
    <message>
      <source>The measured water table falls below the soil's {soil_m:.4g} m, and the model's cannot.</source>
      <translation>측정된 지하수위는 토심 {soil_m:.4g} m 아래로 내려가지만, 모델의 수위는 그럴 수 없습니다.</translation>
    </message>
    <message>
      <source>Every sensor of {name} lies below the soil's {soil_m:.4g} m. Check the unit of the depths.</source>
      <translation>{name}의 모든 센서가 토심 {soil_m:.4g} m보다 깊습니다. 깊이의 단위를 확인하세요.</translation>
    </message>
    <message>
      <source>Only one of {own} and the rain has dates, so they cannot be lined up.</source>
      <translation>{own}과(와) 강우 중 한쪽에만 날짜가 있어 시간을 맞출 수 없습니다.</translation>
    </message>
    <message>
      <source>The rain is cut by start or event, so the hours of {own} are in doubt. Give both dates.</source>
      <translation>강우가 start 또는 event로 잘려 있어 {own}의 시간이 불분명합니다. 양쪽 모두에 날짜를 넣으세요.</translation>
    </message>
    <message>
      <source>Only one of {own} and the rain names a time zone. They are taken to share it.</source>
      <translation>{own}과(와) 강우 중 한쪽에만 시간대가 있습니다. 같은 시간대로 간주합니다.</translation>
    </message>
    <message>
      <source>Held out</source>
      <translation>검증용</translation>
    </message>
    <message>
      <source>Water content, m³/m³</source>
      <translation>함수비, m³/m³</translation>
    </message>
    <message>
      <source>Pressure, kPa</source>
      <translation>수압, kPa</translation>
    </message>
    <message>
      <source>The median NSE is {score_text}. A perfect model has 1, and the readings' mean 0.</source>
      <translation>NSE 중앙값은 {score_text}입니다. 완벽한 모델은 1, 측정값의 평균은 0입니다.</translation>
    </message>
    <message>
      <source>{title}: no score.</source>
      <translation>{title}: 점수 없음.</translation>
    </message>
    <message>
      <source>{title}: NSE {score_text}, r {other_score_text}, RMSE {rmse:.3g} {unit}, bias {bias:+.3g}, from {count:,} readings.</source>
      <translation>{title}: NSE {score_text}, r {other_score_text}, RMSE {rmse:.3g} {unit}, 편향 {bias:+.3g}, 측정값 {count:,}개.</translation>
    </message>
    <message>
      <source>No duration was given, so each storm is as rare in its wettest hours as it is over its whole length.</source>
      <translation>지속 시간이 없으므로, 각 강우는 가장 강한 시간대도 전체 기간과 같은 재현 기간을 갖습니다.</translation>
    </message>
    <message>
      <source>Two sides are compared under one storm, so there is no use for {given}.</source>
      <translation>두 결과는 한 강우에서 비교하므로 {given}은(는) 쓰이지 않습니다.</translation>
    </message>
    <message>
      <source>inventory and inventory_years go together: the landslides, and the years in which they fell.</source>
      <translation>inventory와 inventory_years는 함께 씁니다: 산사태와 그것이 일어난 햇수입니다.</translation>
    </message>
    <message>
      <source>An inventory scales the yearly probability, which needs return periods at one scale.</source>
      <translation>산사태 목록은 연간 확률의 크기를 맞추며, 여기에는 한 배율의 재현 기간이 필요합니다.</translation>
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
      <source>Under {likely:.0%} in all</source>
      <translation>모두 {likely:.0%} 미만</translation>
    </message>
    <message>
      <source>Mildest storm with a probability of {likely:.0%}</source>
      <translation>확률이 {likely:.0%}에 이르는 가장 약한 강우</translation>
    </message>
    <message>
      <source>{years:g} years</source>
      <translation>{years:g}년</translation>
    </message>
    <message>
      <source>Return period of failure</source>
      <translation>파괴 재현기간</translation>
    </message>
    <message>
      <source>Least FS: {storm} less {storms}</source>
      <translation>최소 FS: {storm} − {storms}</translation>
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
      <source>Fails in ordinary weather (doubt the inputs)</source>
      <translation>평상시에도 파괴 (입력값 확인 필요)</translation>
    </message>
    <message>
      <source>Stays under {likely:.0%} in the greatest rain tried</source>
      <translation>시험한 가장 큰 비에도 {likely:.0%} 미만</translation>
    </message>
    <message>
      <source>Critical rain in {name}</source>
      <translation>{name} 동안의 임계강우량</translation>
    </message>
    <message>
      <source>Outcome in {name}</source>
      <translation>{name} 동안의 결과</translation>
    </message>
    <message>
      <source>Fails without rain</source>
      <translation>강우 없이 파괴</translation>
    </message>
    <message>
      <source>Up to {depth} mm</source>
      <translation>{depth} mm 이하</translation>
    </message>
    <message>
      <source>More than {steps_mm} mm</source>
      <translation>{steps_mm} mm 초과</translation>
    </message>
    <message>
      <source>The ground is full, or sheds the extra rain, so that adds next to nothing here. Real landslides go on rising with the rain.</source>
      <translation>지반이 가득 찼거나 더 온 비를 흘려보내므로 여기서는 거의 늘지 않습니다. 실제 산사태는 비와 함께 계속 늘어납니다.</translation>
    </message>
    <message>
      <source>By FS alone, {area:,.2f} ha fail in the storm.</source>
      <translation>안전율만으로는 강우 중 {area:,.2f} ha가 파괴됩니다.</translation>
    </message>
    <message>
      <source>From ordinary weather it is {area:,.2f} ha.</source>
      <translation>평소 날씨에서 시작하면 {area:,.2f} ha입니다.</translation>
    </message>
    <message>
      <source>{name}: {rain_mm:.0f} mm in {duration}</source>
      <translation>{name}: {duration} 동안 {rain_mm:.0f} mm</translation>
    </message>
    <message>
      <source>{storm}, and {area:,.2f} ha fail in the storm.</source>
      <translation>{storm}, 강우 중 {area:,.2f} ha가 파괴됩니다.</translation>
    </message>
    <message>
      <source>{storm}, and {area:,.2f} ha are expected to fail.</source>
      <translation>{storm}, {area:,.2f} ha의 파괴가 예상됩니다.</translation>
    </message>
    <message>
      <source>That is {ratio:.2f} times as much as for {name}.</source>
      <translation>이는 {name}의 {ratio:.2f}배입니다.</translation>
    </message>
    <message>
      <source>Today's {rain_mm:.0f} mm then come once in about {years:g} years.</source>
      <translation>그러면 오늘날의 {rain_mm:.0f} mm가 약 {years:g}년에 한 번 옵니다.</translation>
    </message>
    <message>
      <source>Area expected to fail (ha)</source>
      <translation>예상 파괴 면적 (ha)</translation>
    </message>
    <message>
      <source>Area that fails (ha)</source>
      <translation>파괴 면적 (ha)</translation>
    </message>
    <message>
      <source>Buildings at risk</source>
      <translation>위험 건물</translation>
    </message>
    <message>
      <source>Road at risk (km)</source>
      <translation>위험 도로 (km)</translation>
    </message>
    <message>
      <source>, from a wet start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offset points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Return period in today's climate (years)</source>
      <translation>현재 기후의 재현 기간 (년)</translation>
    </message>
    <message>
      <source>How much worse a rarer storm is</source>
      <translation>드문 강우는 얼마나 더 나쁜가</translation>
    </message>
    <message>
      <source>lower left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probability in ordinary weather</source>
      <translation>평소 날씨의 확률</translation>
    </message>
    <message>
      <source>Probability after {depth:g} mm in {span}</source>
      <translation>{span} 동안 {depth:g} mm 뒤의 확률</translation>
    </message>
    <message>
      <source>, from ordinary weather</source>
      <translation>, 평소 날씨에서 시작</translation>
    </message>
    <message>
      <source>Trying rains of rising depth</source>
      <translation>강우량을 늘려 가며 시험 중</translation>
    </message>
    <message>
      <source>Event {number:g}</source>
      <translation>강우사상 {number:g}</translation>
    </message>
    <message>
      <source>A comparison takes 2 to {most_storms} storms, and has {count}. Give rain files, return periods, events or scales.</source>
      <translation>비교에는 호우가 2~{most_storms}개 필요하지만 현재 {count}개입니다. 강우 파일, 재현기간, 강우사상 또는 배율을 지정하세요.</translation>
    </message>
    <message>
      <source>warming_c is {warming_c:g}; it must be 0 to {most} degrees.</source>
      <translation>warming_c가 {warming_c:g}입니다. 0~{most}도여야 합니다.</translation>
    </message>
    <message>
      <source>Return periods need a long record, or an IDF table or formula. Give --rain or --idf.</source>
      <translation>재현 기간에는 긴 기록이나 IDF 표 또는 식이 필요합니다. --rain 또는 --idf를 지정하세요.</translation>
    </message>
    <message>
      <source>Storm {number}</source>
      <translation>호우 {number}</translation>
    </message>
    <message>
      <source>A storm has only the keys of [rain], and {strays} is not one.</source>
      <translation>호우에는 [rain]의 키만 쓸 수 있으며, {strays}은(는) 이에 해당하지 않습니다.</translation>
    </message>
    <message>
      <source>{source} has no [rain] section.</source>
      <translation>{source}에 [rain] 섹션이 없습니다.</translation>
    </message>
    <message>
      <source>share_percent is {share_percent:g}; it must be above 0, and at most 100.</source>
      <translation>share_percent가 {share_percent:g}입니다. 0보다 크고 100 이하여야 합니다.</translation>
    </message>
    <message>
      <source>{folder} keeps its maps. For other {names}, give the scenario.</source>
      <translation>{folder}의 지도는 그대로 유지됩니다. 다른 {names}을(를) 쓰려면 시나리오를 지정하세요.</translation>
    </message>
    <message>
      <source>{folder} has the durations {durations_h}. For others, give the scenario.</source>
      <translation>{folder}의 지속시간은 {durations_h}입니다. 다른 지속시간을 쓰려면 시나리오를 지정하세요.</translation>
    </message>
    <message>
      <source>The ground starts as it was before the scenario's storm: after {total:.0f} mm in {span}.</source>
      <translation>지반은 시나리오의 강우 직전 상태에서 시작합니다: {span} 동안 {total:.0f} mm가 온 뒤입니다.</translation>
    </message>
    <message>
      <source>The ground starts as the scenario states.</source>
      <translation>지반은 시나리오에 적힌 상태에서 시작합니다.</translation>
    </message>
    <message>
      <source>Searching for the critical rain</source>
      <translation>임계강우량 탐색 중</translation>
    </message>
    <message>
      <source>The soil is assumed, so a threshold is the rain at which the chosen share of the ground is expected to fail, by the probability. The map has the rain at which a cell's probability reaches {likely:.0%}.</source>
      <translation>토양이 가정값이므로, 임계값은 확률에 따라 정한 비율의 지반이 파괴될 것으로 예상되는 강우입니다. 지도는 셀의 확률이 {likely:.0%}에 이르는 강우를 보여 줍니다.</translation>
    </message>
    <message>
      <source>durations_h must hold 1 to {most_durations} different durations.</source>
      <translation>durations_h에는 서로 다른 지속시간이 1~{most_durations}개 있어야 합니다.</translation>
    </message>
    <message>
      <source>durations_h has {wild:g}; each must be from a minute to {longest_h:,} h.</source>
      <translation>durations_h에 {wild:g}이(가) 있습니다. 각 값은 1분 이상 {longest_h:,} h 이하여야 합니다.</translation>
    </message>
    <message>
      <source>Searching shared columns</source>
      <translation>공유 토주 탐색 중</translation>
    </message>
    <message>
      <source>Following the overflow</source>
      <translation>넘친 물 추적 중</translation>
    </message>
    <message>
      <source>No cell with a result lies in {areas}, so it has no threshold.</source>
      <translation>{areas}에는 결과가 있는 셀이 없어 한계강우가 없습니다.</translation>
    </message>
    <message>
      <source>In {areas}, less than {share:g} % of the ground ever fails at some durations.</source>
      <translation>{areas}에서는 일부 지속시간에서 파괴될 수 있는 지반이 {share:g} % 미만입니다.</translation>
    </message>
    <message>
      <source>In {areas}, more than the chosen share fails in ordinary weather, and is left out of the threshold. Doubt the inputs.</source>
      <translation>{areas}에서는 선택한 비율보다 많은 지반이 평상시에도 파괴되어 임계값에서 제외됩니다. 입력값을 확인하세요.</translation>
    </message>
    <message>
      <source>In {areas}, the start is so wet that the chosen share fails without any more rain.</source>
      <translation>{areas}에서는 초기 상태가 너무 젖어 있어 비가 더 오지 않아도 선택한 비율이 파괴됩니다.</translation>
    </message>
    <message>
      <source>In {areas}, the ground is so steep or starts so wet that little rain fails {share:g} % of it. For a higher level of warning, choose a larger share.</source>
      <translation>{areas}에서는 지반이 매우 가파르거나 젖어 있어 적은 비에도 {share:g} %가 파괴됩니다. 더 높은 경보 단계에는 더 큰 비율을 고르세요.</translation>
    </message>
    <message>
      <source>the area</source>
      <translation>대상 지역</translation>
    </message>
    <message>
      <source>Open marks: from ordinary weather</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The storm ({total_mm:.0f} mm): its wettest spell of each length</source>
      <translation>호우({total_mm:.0f} mm): 지속시간별 최대 강우 구간</translation>
    </message>
    <message>
      <source>Mean intensity I (mm/h)</source>
      <translation>평균 강우강도 I (mm/h)</translation>
    </message>
    <message>
      <source>(the lowest {most_drawn} of {count})</source>
      <translation>({count}개 중 가장 낮은 {most_drawn}개)</translation>
    </message>
    <message>
      <source>yearly_probability.tif weighs each storm by how often it comes, so that places compare. It is an index, and no count of slides: only an inventory and its years can scale it.</source>
      <translation>yearly_probability.tif는 각 강우를 빈도로 가중하여 장소를 비교할 수 있게 합니다. 이는 지수이며 산사태 수가 아닙니다. 산사태 목록과 그 햇수가 있어야 크기를 맞출 수 있습니다.</translation>
    </message>
    <message>
      <source>inventory_years is {years:g}; it must be 1 to 1,000.</source>
      <translation>inventory_years가 {years:g}입니다. 1~1,000이어야 합니다.</translation>
    </message>
    <message>
      <source>Yearly probability (an index)</source>
      <translation>연간 확률 (지수)</translation>
    </message>
    <message>
      <source>Yearly probability, {warming_c:g} °C warmer</source>
      <translation>연간 확률, {warming_c:g} °C 온난화</translation>
    </message>
    <message>
      <source>Up to {step:g} % a year</source>
      <translation>연 {step:g} % 이하</translation>
    </message>
    <message>
      <source>More than {step:g} % a year</source>
      <translation>연 {step:g} % 초과</translation>
    </message>
    <message>
      <source>It leaves out storms commoner than that of {years:g} years, so compare only maps with the same periods.</source>
      <translation>{years:g}년 빈도보다 잦은 강우는 빠져 있으므로, 재현 기간이 같은 지도끼리만 비교하세요.</translation>
    </message>
    <message>
      <source>Landslides per km² and year</source>
      <translation>km²당 연간 산사태 수</translation>
    </message>
    <message>
      <source>Up to {step:g} per km² and year</source>
      <translation>km²당 연 {step:g}건 이하</translation>
    </message>
    <message>
      <source>More than {step:g} per km² and year</source>
      <translation>km²당 연 {step:g}건 초과</translation>
    </message>
    <message>
      <source>{warming_c:g} °C of warming multiply the yearly probability by {ratio:.2f}.</source>
      <translation>{warming_c:g} °C 온난화로 연간 확률은 {ratio:.2f}배가 됩니다.</translation>
    </message>
    <message>
      <source>{inventory} cannot scale the map: it has no landslide where there is a result, or nothing fails there.</source>
      <translation>{inventory}(으)로는 지도의 크기를 맞출 수 없습니다. 결과가 있는 곳에 산사태가 없거나 그곳에서 파괴가 없습니다.</translation>
    </message>
    <message>
      <source>{inventory} has {slides:,} landslides in {years:g} years, or {rate:.3g} per km² and year. landslide_rate.tif is the yearly probability, scaled to add up to that.</source>
      <translation>{inventory}에는 {years:g}년 동안 산사태 {slides:,}건, 곧 km²당 연 {rate:.3g}건이 있습니다. landslide_rate.tif는 합이 이와 같도록 맞춘 연간 확률입니다.</translation>
    </message>
    <message>
      <source>Finding the places to watch</source>
      <translation>주시할 장소 찾는 중</translation>
    </message>
    <message>
      <source>Going through the record</source>
      <translation>강우 기록 계산 중</translation>
    </message>
    <message>
      <source>Trying the forecast</source>
      <translation>예보 적용 중</translation>
    </message>
    <message>
      <source>now is {now}; write it as "2024-07-15 07:00" or 2024-07-15T07:00+09:00.</source>
      <translation>now가 {now}입니다. "2024-07-15 07:00" 또는 2024-07-15T07:00+09:00 형식으로 쓰세요.</translation>
    </message>
    <message>
      <source>Times are in {zone}, as the gauge's file states.</source>
      <translation>시각은 우량계 파일에 적힌 대로 {zone} 기준입니다.</translation>
    </message>
    <message>
      <source>Times are on the gauge's clock, which is taken as {zone} from the time given.</source>
      <translation>시각은 우량계의 시계 기준이며, 지정한 시각에 따라 {zone}(으)로 봅니다.</translation>
    </message>
    <message>
      <source>Times are on the gauge's clock, which is taken as {zone} from the forecast.</source>
      <translation>시각은 우량계의 시계 기준이며, 예보에 따라 {zone}(으)로 봅니다.</translation>
    </message>
    <message>
      <source>Times are on the gauge's clock. It names no time zone, and is taken as this computer's, {zone}.</source>
      <translation>시각은 우량계의 시계 기준입니다. 시간대가 적혀 있지 않아 이 컴퓨터의 {zone}(으)로 봅니다.</translation>
    </message>
    <message>
      <source>The whole site</source>
      <translation>대상지 전체</translation>
    </message>
    <message>
      <source>{name} has districts without a shape, which get no level: {count:,}.</source>
      <translation>{name}에서 도형이 없어 단계를 매기지 않은 구역: {count:,}개.</translation>
    </message>
    <message>
      <source>The gauge's last reading is {age} old.</source>
      <translation>우량계의 마지막 관측 후 {age}이(가) 지났습니다.</translation>
    </message>
    <message>
      <source>The gauge fell silent in heavy rain at {time}.</source>
      <translation>{time}에 강한 비가 오는 중 우량계 자료가 끊겼습니다.</translation>
    </message>
    <message>
      <source>The gauge has a gap in heavy rain at {time}.</source>
      <translation>{time}에 강한 비가 오는 동안 우량계 자료가 빠져 있습니다.</translation>
    </message>
    <message>
      <source>The gauge lacks {lacking} of the last {span}.</source>
      <translation>최근 {span} 중 {lacking}의 우량계 자료가 없습니다.</translation>
    </message>
    <message>
      <source>The record is under two days long, so how wet the ground is cannot be told.</source>
      <translation>기록이 2일보다 짧아 지반이 얼마나 젖었는지 알 수 없습니다.</translation>
    </message>
    <message>
      <source>The forecast is old or short: it ends at {time}.</source>
      <translation>예보가 오래되었거나 짧습니다. {time}에 끝납니다.</translation>
    </message>
    <message>
      <source>The forecast is old: it began at {time}.</source>
      <translation>예보가 오래되었습니다. {time}에 시작했습니다.</translation>
    </message>
    <message>
      <source>The forecast begins only at {time}.</source>
      <translation>예보가 {time}에야 시작합니다.</translation>
    </message>
    <message>
      <source>The forecast has gaps in the next two days.</source>
      <translation>앞으로 이틀의 예보에 빠진 구간이 있습니다.</translation>
    </message>
    <message>
      <source>The forecast must be a file of rain.</source>
      <translation>예보는 강우 파일이어야 합니다.</translation>
    </message>
    <message>
      <source>Members of the forecast that are left out: {count}. {error}</source>
      <translation>제외한 예보 멤버: {count}개. {error}</translation>
    </message>
    <message>
      <source>For the forecast, that is {setting}.</source>
      <translation>예보에서는 그 설정이 {setting}입니다.</translation>
    </message>
    <message>
      <source>{problem} For the forecast, give that to rainslope rain, which saves it in the plain format.</source>
      <translation>{problem} 예보라면 그 설정을 rainslope rain에 주어 기본 형식으로 저장하세요.</translation>
    </message>
    <message>
      <source>The limits of the levels must be three rising probabilities, such as 0.01,0.02,0.04.</source>
      <translation>단계의 기준은 0.01,0.02,0.04처럼 점점 커지는 확률 세 개여야 합니다.</translation>
    </message>
    <message>
      <source>The limits of the levels were given.</source>
      <translation>단계의 기준은 사용자가 지정했습니다.</translation>
    </message>
    <message>
      <source>The limits come from the record's {years:.1f} years. A steep district reaches levels 1, 2 and 3 on about 16, 4 and 1 days a year, and a gentler one on fewer.</source>
      <translation>기준은 {years:.1f}년의 기록에서 정했습니다. 가파른 구역은 1, 2, 3단계에 연간 약 16일, 4일, 1일 도달하고, 완만한 구역은 그보다 드물게 도달합니다.</translation>
    </message>
    <message>
      <source>The record of {years:.1f} years is too short to set the limits, which takes three. They are assumed, and say nothing of how rare this rain is here.</source>
      <translation>{years:.1f}년의 기록은 기준을 정하기에 너무 짧습니다(3년 필요). 기준은 가정값이며, 이 비가 이곳에서 얼마나 드문지는 알려 주지 않습니다.</translation>
    </message>
    <message>
      <source>Rain in three days</source>
      <translation>3일 강우량</translation>
    </message>
    <message>
      <source>{table} needs a column of dates, such as 2022-08-08.</source>
      <translation>{table}에는 2022-08-08과 같은 날짜 열이 필요합니다.</translation>
    </message>
    <message>
      <source>None of the landslide dates falls within the record after its first {days} days, or no other day does.</source>
      <translation>기록의 처음 {days}일 이후에 산사태 날짜가 하나도 없거나, 산사태가 없는 날이 없습니다.</translation>
    </message>
    <message>
      <source>The index is no better than the rain alone here: {gain:+.3f} of AUC, from {low:+.3f} to {high:+.3f}.</source>
      <translation>이곳에서 지수는 강우량만 쓴 것보다 낫지 않습니다. AUC 차이 {gain:+.3f} ({low:+.3f} ~ {high:+.3f}).</translation>
    </message>
    <message>
      <source>The index is better than the rain alone here: {gain:+.3f} of AUC, from {low:+.3f} to {high:+.3f}.</source>
      <translation>이곳에서 지수는 강우량만 쓴 것보다 낫습니다. AUC 차이 {gain:+.3f} ({low:+.3f} ~ {high:+.3f}).</translation>
    </message>
    <message>
      <source>The index is worse than the rain alone here: {gain:+.3f} of AUC, from {low:+.3f} to {high:+.3f}.</source>
      <translation>이곳에서 지수는 강우량만 쓴 것보다 못합니다. AUC 차이 {gain:+.3f} ({low:+.3f} ~ {high:+.3f}).</translation>
    </message>
    <message>
      <source>The AUC for {count:,} days with landslides among {days:,}: {scores}.</source>
      <translation>{days:,}일 중 산사태가 난 {count:,}일에 대한 AUC: {scores}.</translation>
    </message>
    <message>
      <source>Landslide dates that lie outside the record, in a gap or in its first {days} days: {count:,}.</source>
      <translation>기록 밖, 결측 구간 또는 처음 {days}일에 있는 산사태 날짜: {count:,}개.</translation>
    </message>
    <message>
      <source>{dem} has no slope with soil on it, so there is nothing to warn of.</source>
      <translation>{dem}에는 흙이 덮인 사면이 없어 경보할 대상이 없습니다.</translation>
    </message>
    <message>
      <source>The ground has too many maps that vary from cell to cell. Give some of them by zone.</source>
      <translation>셀마다 달라지는 지도가 너무 많습니다. 일부는 구역별로 지정하세요.</translation>
    </message>
    <message>
      <source>The gauge's record has no dates, and a warning needs them.</source>
      <translation>우량계 기록에 날짜가 없습니다. 경보에는 날짜가 필요합니다.</translation>
    </message>
    <message>
      <source>The gauge has {depth:.0f} mm in readings that end after {now}, which are left out. If that rain has fallen already, check the clock, or give day_ends_h for daily readings.</source>
      <translation>우량계에서 {now} 이후에 끝나는 관측값 {depth:.0f} mm를 제외했습니다. 이미 내린 비라면 시계를 확인하거나, 일 자료에는 day_ends_h를 지정하세요.</translation>
    </message>
    <message>
      <source>The gauge has gaps of {span} in the last four weeks. If more rain fell in them, the levels are too low.</source>
      <translation>최근 4주 동안 우량계 자료가 {span} 빠져 있습니다. 그동안 비가 더 왔다면 단계가 너무 낮습니다.</translation>
    </message>
    <message>
      <source>The gauge's last reading is of {time}.</source>
      <translation>우량계의 마지막 관측 시각은 {time}입니다.</translation>
    </message>
    <message>
      <source>No forecast was given, so the levels are those of the ground as it is now.</source>
      <translation>예보가 없어, 단계는 현재 지반 상태만 반영합니다.</translation>
    </message>
    <message>
      <source>Only the first five days of the forecast are used.</source>
      <translation>예보는 처음 5일만 사용합니다.</translation>
    </message>
    <message>
      <source>The gauge has no reading up to {now}. Its record begins at {start}.</source>
      <translation>{now}까지 우량계 관측값이 없습니다. 기록은 {start}에 시작합니다.</translation>
    </message>
    <message>
      <source>forecast_mm is {depth_mm:g}; it must be 0 or more.</source>
      <translation>forecast_mm이 {depth_mm:g}입니다. 0 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>The zones' limits must be two rising probabilities, for the medium and the high zone, such as 0.05,0.4.</source>
      <translation>구역의 기준은 0.05,0.4처럼 보통 구역과 높음 구역에 대한, 점점 커지는 확률 두 개여야 합니다.</translation>
    </message>
    <message>
      <source>The landslides lie too close together to judge these limits on held-out blocks.</source>
      <translation>산사태가 너무 모여 있어 검증 블록에서 이 기준을 평가할 수 없습니다.</translation>
    </message>
    <message>
      <source>On held-out blocks of {block_m:,.0f} m, the high zone holds {high:.0%} of the landslides, and with the medium one {medium:.0%}.</source>
      <translation>{block_m:,.0f} m 검증 블록에서 높음 구역은 산사태의 {high:.0%}를, 중간 구역까지 합치면 {medium:.0%}를 포함합니다.</translation>
    </message>
    <message>
      <source>Low, and not known to be safe</source>
      <translation>낮음 (안전하다는 뜻은 아님)</translation>
    </message>
    <message>
      <source>{folder} cannot be zoned. Give a screening, a learned map, or a comparison of return periods.</source>
      <translation>{folder}(으)로는 구역을 나눌 수 없습니다. 선별 결과, 학습 지도 또는 재현 기간 비교를 지정하세요.</translation>
    </message>
    <message>
      <source>The zoning</source>
      <translation>구역도</translation>
    </message>
    <message>
      <source>The limits are set to hold {high:.0%} and {medium:.0%} of the mapped landslides.</source>
      <translation>기준은 조사된 산사태의 {high:.0%}와 {medium:.0%}를 포함하도록 정했습니다.</translation>
    </message>
    <message>
      <source>This storm gives over a quarter of the mapped landslides next to no probability, so they do not set the zones' limits. Screen the storm that caused them.</source>
      <translation>이 강우에서는 조사된 산사태의 4분의 1 이상이 확률이 거의 0이어서 구역 기준을 정하는 데 쓰지 않았습니다. 산사태를 일으킨 강우로 평가하세요.</translation>
    </message>
    <message>
      <source>Of the landslides, {high:.0%} lie in the high zone, {medium:.0%} in the medium and {low:.0%} in the low.</source>
      <translation>산사태 중 {high:.0%}는 높음, {medium:.0%}는 보통, {low:.0%}는 낮음 구역에 있습니다.</translation>
    </message>
    <message>
      <source>{low:.0%} of the mapped landslides lie in the low zone, so these zones are too mild for them.</source>
      <translation>조사된 산사태의 {low:.0%}가 낮음 구역에 있어, 이 구역 구분은 너무 느슨합니다.</translation>
    </message>
    <message>
      <source>The limits were chosen for this map.</source>
      <translation>기준은 이 지도를 위해 지정한 값입니다.</translation>
    </message>
    <message>
      <source>The limits are set so that the zones hold {high:.0%} and {medium:.0%} of the learned landslides.</source>
      <translation>기준은 구역이 학습한 산사태의 {high:.0%}와 {medium:.0%}를 포함하도록 정했습니다.</translation>
    </message>
    <message>
      <source>The limits are assumed.</source>
      <translation>기준은 가정값입니다.</translation>
    </message>
    <message>
      <source>{name} has {count:,} landslides on ground with a result, and setting the zones' limits takes {fewest}. So it does not set them.</source>
      <translation>{name}에는 결과가 있는 지반에 산사태가 {count:,}건 있고, 구역 기준을 정하려면 {fewest}건이 필요합니다. 그래서 기준을 정하지 않습니다.</translation>
    </message>
    <message>
      <source>The zones of a run come from FS alone, so landslides do not set their limits.</source>
      <translation>단순 실행의 구역은 안전율만으로 정하므로 산사태로 기준을 정하지 않습니다.</translation>
    </message>
    <message>
      <source>The map was learned from these landslides, so even the held-out blocks flatter its zones.</source>
      <translation>지도를 이 산사태로 학습했으므로 검증 블록에서도 구역이 실제보다 좋게 보입니다.</translation>
    </message>
    <message>
      <source>Debris could not be followed, so no ground is zoned low. {error}</source>
      <translation>토석을 추적하지 못해 어떤 지반도 낮음으로 분류하지 않습니다. {error}</translation>
    </message>
    <message>
      <source>Ground is high where FS falls below 1, or debris from {high_m2:,g} m² is expected to pass. It is medium below an FS of 1.2, or from {medium_m2:,g} m².</source>
      <translation>안전율이 1 아래로 떨어지거나 {high_m2:,g} m²의 토석이 지나갈 것으로 예상되는 지반은 높음입니다. 안전율 1.2 미만 또는 {medium_m2:,g} m²부터는 중간입니다.</translation>
    </message>
    <message>
      <source>the learned probability</source>
      <translation>학습한 확률</translation>
    </message>
    <message>
      <source>the probability of failure</source>
      <translation>파괴 확률</translation>
    </message>
    <message>
      <source>Ground is high where {what} reaches {high}, or debris from {high_m2:,g} m² is expected to pass. It is medium from {medium} or {medium_m2:,g} m².</source>
      <translation>{what}이 {high}에 이르거나 {high_m2:,g} m²의 토석이 지나갈 것으로 예상되는 지반은 높음입니다. {medium} 또는 {medium_m2:,g} m²부터는 중간입니다.</translation>
    </message>
    <message>
      <source>the yearly probability</source>
      <translation>연간 확률</translation>
    </message>
    <message>
      <source>The maps include an earthquake, and what it fails by itself.</source>
      <translation>지도에는 지진과, 지진만으로 파괴되는 곳이 포함됩니다.</translation>
    </message>
    <message>
      <source>Screened {with_result:,} cells in {total:.1f} s.</source>
      <translation>셀 {with_result:,}개를 {total:.1f} s 만에 선별 평가했습니다.</translation>
    </message>
    <message>
      <source>{area_m2:12,.1f} ha  {label}</source>
      <translation>{area_m2:12,.1f} ha  {label}</translation>
    </message>
    <message>
      <source>(probability {percent} or more)</source>
      <translation>(확률 {percent} 이상)</translation>
    </message>
    <message>
      <source>Hotspots: {hotspots:,}, the worst first in hotspots.gpkg.</source>
      <translation>중점 지점: {hotspots:,}곳, hotspots.gpkg에 위험한 순으로 저장되어 있습니다.</translation>
    </message>
    <message>
      <source>To refine it, edit {folder} and screen that.</source>
      <translation>더 정밀하게 하려면 {folder}을(를) 편집한 뒤 그 파일로 선별 평가하세요.</translation>
    </message>
    <message>
      <source>no rain is enough in {hours:g} h</source>
      <translation>{hours:g}시간에는 어떤 비로도 부족</translation>
    </message>
    <message>
      <source>{depth:.0f} mm in {hours:g} h</source>
      <translation>{hours:g} h 동안 {depth:.0f} mm</translation>
    </message>
    <message>
      <source>From ordinary weather: {depths}.</source>
      <translation>평소 날씨에서 시작: {depths}.</translation>
    </message>
    <message>
      <source>The law is I = {alpha:g} D^{beta:.2f}.</source>
      <translation>관계식은 I = {alpha:g} D^{beta:.2f}입니다.</translation>
    </message>
    <message>
      <source>The storm reaches {storm_ratio:.0%} of it.</source>
      <translation>이 호우는 그 값의 {storm_ratio:.0%}에 이릅니다.</translation>
    </message>
    <message>
      <source>The expected failing area is {expected_failing_m2:,.2f} ha.</source>
      <translation>파괴 면적의 기댓값은 {expected_failing_m2:,.2f} ha입니다.</translation>
    </message>
    <message>
      <source>With {samples:,} samples, the standard error of a cell's probability is at most {sampling_error:.3f}.</source>
      <translation>표본이 {samples:,}개일 때 셀별 확률의 표준오차는 최대 {sampling_error:.3f}입니다.</translation>
    </message>
    <message>
      <source>{label} gives {share:.0%} of the variance of FS.</source>
      <translation>{label}: 안전율 분산의 {share:.0%}.</translation>
    </message>
    <message>
      <source>{label} matters most: it gives {share:.0%} of the variance of FS.</source>
      <translation>{label}이(가) 가장 중요합니다. 안전율 분산의 {share:.0%}를 차지합니다.</translation>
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
      <source>{flag} has no use for {others}.</source>
      <translation>{flag}에는 {others}이(가) 쓰이지 않습니다.</translation>
    </message>
    <message>
      <source>Wrote {page}, and beside it {others}.</source>
      <translation>{page}을(를) 썼고, 그 옆에 {others}을(를) 썼습니다.</translation>
    </message>
    <message>
      <source>--profile gives every depth, and --depths-m some. Keep one of them.</source>
      <translation>--profile은 모든 깊이를, --depths-m은 일부 깊이를 출력합니다. 그중 하나만 남기세요.</translation>
    </message>
    <message>
      <source>--plot needs --depths-m or --sensors.</source>
      <translation>--plot에는 --depths-m 또는 --sensors가 필요합니다.</translation>
    </message>
    <message>
      <source>{out} is the input, so it is left alone. Name a new file.</source>
      <translation>{out}은(는) 입력 자료이므로 그대로 둡니다. 새 파일 이름을 지정하세요.</translation>
    </message>
    <message>
      <source>The rain before it is left out. To warm up with that, give run the record itself.</source>
      <translation>그 이전의 강우는 제외됩니다. 선행 강우로 쓰려면 run에 기록 자체를 지정하세요.</translation>
    </message>
    <message>
      <source>A table of return periods needs a gauge's long record. Give it with --file.</source>
      <translation>재현 기간 표에는 우량계의 긴 기록이 필요합니다. --file로 지정하세요.</translation>
    </message>
    <message>
      <source>Give --duration-h with --depth-mm, --idf or --idf-formula; or a record with --file.</source>
      <translation>--duration-h를 --depth-mm, --idf 또는 --idf-formula와 함께 지정하거나, --file로 강우 기록을 지정하세요.</translation>
    </message>
    <message>
      <source>Events: {count}.</source>
      <translation>강우사상: {count}.</translation>
    </message>
    <message>
      <source>For a picture, open {path}</source>
      <translation>그림을 보려면 {path}을(를) 여세요</translation>
    </message>
    <message>
      <source>Mapped {cells:,} cells in {seconds:.1f} s with the {engine} engine.</source>
      <translation>{engine} 엔진으로 {seconds:.1f}초 만에 {cells:,}개 셀을 계산했습니다.</translation>
    </message>
    <message>
      <source>{area:12,.1f} ha {share:6.1%}  {label}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--into and --zone go together: they name the soil table and its row.</source>
      <translation>--into와 --zone은 함께 지정해야 합니다. 각각 토질 표와 그 행을 가리킵니다.</translation>
    </message>
    <message>
      <source>Zone {zone} of {into} {words} this {model} curve.</source>
      <translation>{into}의 구역 {zone}에 이 {model} 곡선을 {words}.</translation>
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
      <source>Add these lines to a scenario, and set family = "{found}".</source>
      <translation>이 줄들을 시나리오에 추가하고 family = "{found}"(으)로 설정하세요.</translation>
    </message>
    <message>
      <source>{key} is {options}; it must be a number, or two with a semicolon between.</source>
      <translation>{key}이(가) {options}입니다. 숫자 하나이거나 세미콜론으로 구분한 숫자 두 개여야 합니다.</translation>
    </message>
    <message>
      <source>The engine is {engine}; it must be auto, numba or numpy.</source>
      <translation>엔진이 {engine}입니다. auto, numba 또는 numpy여야 합니다.</translation>
    </message>
    <message>
      <source>The numba engine cannot start ({cause}). Install numba, or use the numpy engine.</source>
      <translation>numba 엔진을 시작할 수 없습니다({cause}). numba를 설치하거나 numpy 엔진을 사용하세요.</translation>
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
      <source>Left out, the overflow of full cells runs on to those below. With true, all water is routed and every cell is solved itself. With false, each column is by itself.</source>
      <translation>비워 두면 포화된 셀에서 넘친 물이 아래 셀로 흘러듭니다. true이면 모든 물을 추적하고 모든 셀을 직접 계산합니다. false이면 각 토주는 독립적입니다.</translation>
    </message>
    <message>
      <source>Channels begin at</source>
      <translation>수로 시작 면적</translation>
    </message>
    <message>
      <source>Water that flows between cells leaves where this much ground drains through one cell.</source>
      <translation>셀 사이를 흐르는 물은 한 셀에 이만큼의 면적이 배수되는 곳에서 빠져나갑니다.</translation>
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
      <source>A map every {every_h:g} h for {duration_h:,.0f} h makes {count:,} maps; the limit is {most_maps:,}. Raise [output] every_h, or cut the rain with start and end.</source>
      <translation>{duration_h:,.0f} h 동안 {every_h:g} h마다 지도를 만들면 {count:,}개가 됩니다. 한도는 {most_maps:,}개입니다. [output] every_h를 늘리거나 start와 end로 강우 기간을 줄이세요.</translation>
    </message>
    <message>
      <source>A profile every {every_h:g} h makes {count:,} of them; the limit is {most_column_times:,}. Raise [output] every_h, or cut the rain with start and end.</source>
      <translation>{every_h:g}시간마다 분포를 출력하면 {count:,}개가 됩니다. 한도는 {most_column_times:,}개입니다. [output] every_h를 늘리거나 start와 end로 강우 기간을 줄이세요.</translation>
    </message>
    <message>
      <source>The rain lasts {end:,.0f} h; the limit is {most_storm_hours:,} h. Cut it with [rain] start and end.</source>
      <translation>강우가 {end:,.0f} h 동안 지속됩니다. 한도는 {most_storm_hours:,} h입니다. [rain]의 start와 end로 기간을 줄이세요.</translation>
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
      <source>The field that is 1 for landslides and 0 for stable places. By default one called landslide, or the like. Give none if every feature is a landslide. For other codes, give those of the landslides: 2,3 for a raster, or FIELD=2,3.</source>
      <translation>산사태는 1, 안정한 곳은 0인 필드입니다. 기본값은 landslide 등의 이름을 가진 필드입니다. 모든 피처가 산사태이면 none을 지정하세요. 다른 코드라면 산사태 코드를 지정하세요. 래스터는 2,3, 벡터는 FIELD=2,3입니다.</translation>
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
      <source>A DEM or its tiles, a screening's folder, or a scenario that may leave out any of the ground.</source>
      <translation>DEM이나 그 타일, 선별 평가 폴더, 또는 지반 값이 빠져 있어도 되는 시나리오입니다.</translation>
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
      <source>Buildings or roads</source>
      <translation>건물 또는 도로</translation>
    </message>
    <message>
      <source>Points, lines or polygons.</source>
      <translation>포인트, 라인 또는 폴리곤입니다.</translation>
    </message>
    <message>
      <source>More of them</source>
      <translation>추가 객체</translation>
    </message>
    <message>
      <source>A second layer, such as the roads.</source>
      <translation>도로 같은 두 번째 레이어.</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>구역</translation>
    </message>
    <message>
      <source>Polygons, for which the others are summed.</source>
      <translation>다른 객체를 합산할 폴리곤.</translation>
    </message>
    <message>
      <source>Those at risk are counted.</source>
      <translation>위험한 것의 수를 셉니다.</translation>
    </message>
    <message>
      <source>Polygons of the change</source>
      <translation>변화 폴리곤</translation>
    </message>
    <message>
      <source>Their fields are keys of the ground, such as cover = bare for a felling, or surcharge_kpa for a load.</source>
      <translation>필드는 지반의 키입니다. 예: 벌채는 cover = bare, 하중은 surcharge_kpa.</translation>
    </message>
    <message>
      <source>Earlier result</source>
      <translation>이전 결과</translation>
    </message>
    <message>
      <source>The folder, or the run.json, of the side that is before.</source>
      <translation>변화 이전 결과의 폴더 또는 run.json.</translation>
    </message>
    <message>
      <source>Smallest polygon</source>
      <translation>최소 폴리곤</translation>
    </message>
    <message>
      <source>Smaller patches join a worse class, or are enlarged. By default 400 for the zoning.</source>
      <translation>더 작은 조각은 더 나쁜 등급에 합치거나 넓힙니다. 구역도의 기본값은 400입니다.</translation>
    </message>
    <message>
      <source>Mapped landslides. The zones are then set to hold 75 and 90 % of them.</source>
      <translation>조사된 산사태. 그러면 구역이 그중 75 %와 90 %를 포함하도록 정합니다.</translation>
    </message>
    <message>
      <source>Limits of the zones</source>
      <translation>구역 기준</translation>
    </message>
    <message>
      <source>The probabilities from which ground is medium and high. By default an assumed 0.05, 0.4 for one storm.</source>
      <translation>지반이 중간과 높음이 되는 확률. 강우 하나에 대한 기본값은 가정값 0.05, 0.4입니다.</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>언어</translation>
    </message>
    <message>
      <source>Of the page. By default English.</source>
      <translation>문서의 언어입니다. 기본값은 영어입니다.</translation>
    </message>
    <message>
      <source>Screen a site</source>
      <translation>현장 선별 평가</translation>
    </message>
    <message>
      <source>Rank the ground for a storm, from as little as a DEM and the rain. What you do not give is typical, and is marked as assumed.</source>
      <translation>DEM과 강우만 있어도 호우에 대한 지반의 위험 순위를 매깁니다. 지정하지 않은 값은 대표값을 쓰며 가정으로 표시됩니다.</translation>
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
      <source>A map such as ESA WorldCover, CORINE, NLCD or MapBiomas, or a word such as forest.</source>
      <translation>ESA WorldCover, CORINE, NLCD, MapBiomas 같은 지도, 또는 forest 같은 단어입니다.</translation>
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
      <source>Make a design storm, or take one out of a record, as plain rain CSV. Or list a long record's return periods.</source>
      <translation>설계 강우를 만들거나 기록에서 하나를 꺼내 강우 CSV로 씁니다. 또는 긴 기록의 재현 기간을 나열합니다.</translation>
    </message>
    <message>
      <source>Table of return periods</source>
      <translation>재현 기간 표</translation>
    </message>
    <message>
      <source>In place of a storm, the record's depths for these, such as 2, 10, 100, with their intervals.</source>
      <translation>강우 대신, 2, 10, 100 같은 재현 기간에 대한 기록의 강우량과 신뢰 구간.</translation>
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
      <source>Say how much worse rarer storms are, and how likely failure is in a year. A long record is all that it needs.</source>
      <translation>드문 강우가 얼마나 더 나쁜지, 한 해에 파괴될 가능성이 얼마인지 알려 줍니다. 긴 기록만 있으면 됩니다.</translation>
    </message>
    <message>
      <source>Other storms</source>
      <translation>다른 강우</translation>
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
      <source>Of the long record, or of the IDF table or formula. By default 2, 10, 25, 50, 100.</source>
      <translation>긴 기록이나 IDF 표 또는 식의 재현 기간. 기본값은 2, 10, 25, 50, 100입니다.</translation>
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
      <source>Warming</source>
      <translation>온난화</translation>
    </message>
    <message>
      <source>Repeats every storm with 7 % more rain for each degree.</source>
      <translation>1도마다 비를 7 % 늘려 모든 강우를 반복합니다.</translation>
    </message>
    <message>
      <source>Years covered</source>
      <translation>조사 햇수</translation>
    </message>
    <message>
      <source>By the inventory, to scale the yearly map.</source>
      <translation>산사태 목록이 다루는 햇수. 연간 지도의 크기를 맞춥니다.</translation>
    </message>
    <message>
      <source>Fell, burn, plant or load an area</source>
      <translation>영역의 벌채, 산불, 조림 또는 하중</translation>
    </message>
    <message>
      <source>Map what a change to the ground within some polygons does to the probability of failure.</source>
      <translation>폴리곤 안의 지반 변화가 파괴 확률에 주는 영향을 지도로 만듭니다.</translation>
    </message>
    <message>
      <source>Set two results side by side</source>
      <translation>두 결과 나란히 비교</translation>
    </message>
    <message>
      <source>Map the change in the probability since an earlier result, and list every input that differs.</source>
      <translation>이전 결과에 비해 확률이 어떻게 바뀌었는지 지도로 만들고, 다른 입력을 모두 나열합니다.</translation>
    </message>
    <message>
      <source>Give each district a warning level</source>
      <translation>구역별 경보 단계 정하기</translation>
    </message>
    <message>
      <source>From the gauge's record and a forecast, give each district a level from 0 to 3, and write a bulletin.</source>
      <translation>우량계 기록과 예보로 각 구역에 0~3단계를 매기고 속보를 작성합니다.</translation>
    </message>
    <message>
      <source>The gauge's whole record, up to now. Three years or more set the limits.</source>
      <translation>현재까지의 우량계 전체 기록입니다. 3년 이상이면 기준을 정할 수 있습니다.</translation>
    </message>
    <message>
      <source>Rain in the next 24 hours</source>
      <translation>앞으로 24시간의 강우량</translation>
    </message>
    <message>
      <source>In place of a forecast's file.</source>
      <translation>예보 파일 대신 입력합니다.</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>예보</translation>
    </message>
    <message>
      <source>A table or a grid. Several files, or numbered columns, are the members of an ensemble.</source>
      <translation>표 또는 격자입니다. 여러 파일이나 번호가 붙은 열은 앙상블 멤버로 봅니다.</translation>
    </message>
    <message>
      <source>Polygons that each get a level. By default the site is one.</source>
      <translation>각각 단계를 매길 폴리곤입니다. 기본값은 대상지 전체입니다.</translation>
    </message>
    <message>
      <source>Those to watch are listed.</source>
      <translation>주시할 대상을 나열합니다.</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>기준 시각</translation>
    </message>
    <message>
      <source>The time to warn for, such as 2024-07-15 07:00. By default the present.</source>
      <translation>2024-07-15 07:00처럼 경보의 기준이 되는 시각입니다. 기본값은 현재입니다.</translation>
    </message>
    <message>
      <source>Dates of landslides</source>
      <translation>산사태 발생일</translation>
    </message>
    <message>
      <source>A table of dates. The levels of the whole record are scored against them.</source>
      <translation>날짜 표입니다. 전체 기록의 단계를 이 날짜와 대조해 평가합니다.</translation>
    </message>
    <message>
      <source>Limits of the levels</source>
      <translation>단계의 기준</translation>
    </message>
    <message>
      <source>The mean probabilities above which levels 1, 2 and 3 begin. By default they come from the record.</source>
      <translation>1, 2, 3단계가 시작되는 평균 확률입니다. 기본값은 기록에서 정합니다.</translation>
    </message>
    <message>
      <source>Units of the forecast</source>
      <translation>예보의 단위</translation>
    </message>
    <message>
      <source>If its file states none.</source>
      <translation>파일에 단위가 없을 때 지정합니다.</translation>
    </message>
    <message>
      <source>Column of the forecast</source>
      <translation>예보의 열</translation>
    </message>
    <message>
      <source>If it has several, and is no ensemble.</source>
      <translation>열이 여러 개이고 앙상블이 아닐 때 지정합니다.</translation>
    </message>
    <message>
      <source>Earlier warning</source>
      <translation>이전 경보</translation>
    </message>
    <message>
      <source>Its folder, to go on from. By default the one that is replaced.</source>
      <translation>이어서 계산할 폴더입니다. 기본값은 덮어쓰는 폴더입니다.</translation>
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
      <source>A scenario, a DEM or a screening; or an earlier result of this command, to keep its maps.</source>
      <translation>시나리오, DEM 또는 스크리닝. 지도를 유지하려면 이 명령의 이전 결과.</translation>
    </message>
    <message>
      <source>Durations</source>
      <translation>지속시간</translation>
    </message>
    <message>
      <source>How long the rain lasts. Failures in the week after it count.</source>
      <translation>강우 지속시간. 그 뒤 일주일 안의 파괴도 포함됩니다.</translation>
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
      <source>A scenario with a section [uncertainty], a DEM or a screening.</source>
      <translation>[uncertainty] 절이 있는 시나리오, DEM 또는 스크리닝.</translation>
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
      <source>Map how much debris is expected to pass, from ground that may fail or from your own sources, and its outer limit.</source>
      <translation>파괴될 수 있는 지반이나 직접 지정한 발생원에서 토석이 얼마나 지나갈지와 그 바깥 한계를 지도로 만듭니다.</translation>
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
      <source>Least probability of a source</source>
      <translation>발생원의 최소 확률</translation>
    </message>
    <message>
      <source>The outer limit starts from ground with this probability of failure.</source>
      <translation>바깥 한계는 이 파괴 확률 이상인 지반에서 출발합니다.</translation>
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
      <source>Rank buildings and roads by the debris that is expected and by the ground beneath, and sum them by district.</source>
      <translation>예상 토석과 발밑 지반으로 건물과 도로의 순위를 매기고 구역별로 합산합니다.</translation>
    </message>
    <message>
      <source>Field to sum</source>
      <translation>합산할 필드</translation>
    </message>
    <message>
      <source>For districts. By default one called residents, or the like.</source>
      <translation>구역용. 기본값은 인구 같은 이름의 필드입니다.</translation>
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
      <source>Write the zoning and the other maps as polygons, a Cloud-Optimised GeoTIFF (.tif) or NetCDF (.nc).</source>
      <translation>구역도와 다른 지도를 폴리곤, 클라우드 최적화 GeoTIFF(.tif) 또는 NetCDF(.nc)로 씁니다.</translation>
    </message>
    <message>
      <source>A run, a screening, a learned map or a comparison.</source>
      <translation>실행, 선별, 학습 지도 또는 비교.</translation>
    </message>
    <message>
      <source>One of zoning, hazard, priority, hotspots and runout; for a GeoTIFF any map, such as fs_min.</source>
      <translation>zoning, hazard, priority, hotspots, runout 중 하나. GeoTIFF에는 fs_min 등 어떤 지도든 됩니다.</translation>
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
      <source>Write a report</source>
      <translation>보고서 작성</translation>
    </message>
    <message>
      <source>Write a report that opens with the zoning, with an animation and print layouts for QGIS beside it.</source>
      <translation>구역도로 시작하는 보고서를 쓰고, 그 옆에 애니메이션과 QGIS 인쇄 조판을 둡니다.</translation>
    </message>
    <message>
      <source>A run, a screening, or a comparison of return periods.</source>
      <translation>실행, 선별 또는 재현 기간 비교.</translation>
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
      <source>They are drawn, and the most exposed are listed.</source>
      <translation>지도에 그리고, 가장 많이 노출된 것을 나열합니다.</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>비교</translation>
    </message>
    <message>
      <source>The folder of a comparison of return periods. By default, one of the same ground beside the result.</source>
      <translation>재현 기간 비교의 폴더. 기본값은 결과 옆에 있는 같은 지반의 비교입니다.</translation>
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
      <source>A section's file; or with a line, a scenario, a DEM or a screening.</source>
      <translation>단면 파일. 선을 지정하면 시나리오, DEM 또는 스크리닝.</translation>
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
      <source>A scenario, a DEM or a screening's folder. What it leaves out is typical.</source>
      <translation>시나리오, DEM 또는 스크리닝 폴더. 생략된 값은 대표값을 씁니다.</translation>
    </message>
    <message>
      <source>Rain file</source>
      <translation>강우 파일</translation>
    </message>
    <message>
      <source>A gauge's record, or a grid. Of a long record, the worst spell is taken.</source>
      <translation>우량계 기록 또는 격자. 긴 기록에서는 가장 위험한 기간을 사용합니다.</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Dask 스케줄러</translation>
    </message>
    <message>
      <source>Solve on the workers of the scheduler at this address.</source>
      <translation>이 주소에 있는 스케줄러의 워커에서 계산합니다.</translation>
    </message>
    <message>
      <source>Resume</source>
      <translation>이어서 실행</translation>
    </message>
    <message>
      <source>Continue an interrupted run from its finished tiles.</source>
      <translation>중단된 실행을 완료된 타일부터 이어 갑니다.</translation>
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
      <source>Workers</source>
      <translation>워커 수</translation>
    </message>
    <message>
      <source>Threads, or with NumPy processes. By default one per core.</source>
      <translation>스레드 수이며, NumPy에서는 프로세스 수입니다. 기본값은 코어당 하나입니다.</translation>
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
      <source>What does the forecast mean?</source>
      <translation>예보는 무엇을 뜻하나요?</translation>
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
      <source>Run the bundled example, by default into rainslope-demo.</source>
      <translation>내장 예제를 실행합니다. 기본 폴더는 rainslope-demo입니다.</translation>
    </message>
    <message>
      <source>Map the factor of safety through a storm.</source>
      <translation>강우 동안의 안전율을 지도로 만듭니다.</translation>
    </message>
    <message>
      <source>A scenario file, or a screening's folder.</source>
      <translation>시나리오 파일 또는 스크리닝 폴더.</translation>
    </message>
    <message>
      <source>A gauge's file or a grid, in place of the scenario's rain.</source>
      <translation>시나리오의 강우 대신 쓸 우량계 파일 또는 격자.</translation>
    </message>
    <message>
      <source>Run this storm of the record, after its warm-up.</source>
      <translation>기록 중 이 호우를 선행 강우 뒤에 실행합니다.</translation>
    </message>
    <message>
      <source>Save the soil water where the record ends, as state.tif.</source>
      <translation>기록이 끝나는 시점의 토양수를 state.tif로 저장합니다.</translation>
    </message>
    <message>
      <source>A state.tif, or the result that has it.</source>
      <translation>state.tif 또는 그것이 들어 있는 결과.</translation>
    </message>
    <message>
      <source>Check a scenario, and say what a run will take.</source>
      <translation>시나리오를 검사하고 실행에 필요한 시간과 공간을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Typical ground</source>
      <translation>대표 지반</translation>
    </message>
    <message>
      <source>First fill it in with typical ground, as screen does.</source>
      <translation>screen처럼 먼저 대표 지반으로 채웁니다.</translation>
    </message>
    <message>
      <source>Print one column through the storm as CSV, or score it against sensors.</source>
      <translation>강우 동안의 토주 하나를 CSV로 출력하거나 센서와 비교합니다.</translation>
    </message>
    <message>
      <source>A scenario file, a result's folder, or a DEM.</source>
      <translation>시나리오 파일, 결과 폴더 또는 DEM.</translation>
    </message>
    <message>
      <source>The cell under this point, in the DEM's CRS.</source>
      <translation>DEM의 좌표계에서 이 점 아래의 셀.</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>깊이별 분포</translation>
    </message>
    <message>
      <source>Print pressure, water content and FS against depth.</source>
      <translation>깊이에 따른 수압, 함수비, 안전율을 출력합니다.</translation>
    </message>
    <message>
      <source>Read a gauge's file</source>
      <translation>우량계 파일 읽기</translation>
    </message>
    <message>
      <source>Print a gauge's file as plain rain CSV.</source>
      <translation>우량계 파일을 단순 강우 CSV로 출력합니다.</translation>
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
      <source>Sample</source>
      <translation>시료</translation>
    </message>
    <message>
      <source>Which sample of a sheet that has several: its name, its number, or all for replicates.</source>
      <translation>여러 시료가 있는 시트에서 쓸 시료의 이름이나 번호입니다. 반복 시험이면 all을 지정하세요.</translation>
    </message>
    <message>
      <source>Branch</source>
      <translation>경로</translation>
    </message>
    <message>
      <source>Which branch of a sheet that has both.</source>
      <translation>건조와 습윤 경로가 모두 있는 시트에서 쓸 경로입니다.</translation>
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
      <source>{count} problems:</source>
      <translation>문제 {count}개:</translation>
    </message>
    <message>
      <source>Did you mean {close}?</source>
      <translation>혹시 {close}인가요?</translation>
    </message>
    <message>
      <source>{shown} and {count} more</source>
      <translation>{shown} 외 {count}개</translation>
    </message>
    <message>
      <source>{path} has no single file {layer}. It holds {names}.</source>
      <translation>{path}에서 파일 {layer}을(를) 하나로 특정할 수 없습니다. 들어 있는 항목은 {names}입니다.</translation>
    </message>
    <message>
      <source>{source} unpacks to more than the limit of {most:,.0f} MB.</source>
      <translation>{source}의 압축을 풀면 한도인 {most:,.0f} MB를 넘습니다.</translation>
    </message>
    <message>
      <source>{source} cannot be unpacked ({error}). Fetch it again, or unpack it first.</source>
      <translation>{source}의 압축을 풀 수 없습니다({error}). 다시 받거나 먼저 압축을 푸세요.</translation>
    </message>
    <message>
      <source>Reading rasters needs rasterio or GDAL's Python bindings. Run: pip install rasterio</source>
      <translation>래스터를 읽으려면 rasterio 또는 GDAL의 Python 바인딩이 필요합니다. 다음을 실행하세요: pip install rasterio</translation>
    </message>
    <message>
      <source>GDAL cannot read it</source>
      <translation>GDAL에서 읽을 수 없음</translation>
    </message>
    <message>
      <source>the disk is full</source>
      <translation>디스크가 가득 찼습니다</translation>
    </message>
    <message>
      <source>a path in it would have {length} characters, which is too long for this system</source>
      <translation>그 안의 경로가 {length}자가 되어 이 시스템에서는 너무 깁니다</translation>
    </message>
    <message>
      <source>{name}, line {done}</source>
      <translation>{name}, 줄 {done}</translation>
    </message>
    <message>
      <source>{name} ends at line {done}, before {what}. Is it the whole of tr_in.txt?</source>
      <translation>{name}이(가) {what}이(가) 나오기 전에 {done}번째 줄에서 끝납니다. tr_in.txt의 전체 내용이 맞는지 확인하세요.</translation>
    </message>
    <message>
      <source>"{line}" stands where {what} should be. It takes {count} numbers, and has {other_count}. Look for a missing value or line.</source>
      <translation>{what}이(가) 있어야 할 자리에 "{line}"이(가) 있습니다. 숫자가 {count}개 필요하지만 {other_count}개 있습니다. 빠진 값이나 줄이 있는지 확인하세요.</translation>
    </message>
    <message>
      <source>Look for a missing or extra line above it.</source>
      <translation>그 위에 빠지거나 더 들어간 줄이 있는지 확인하세요.</translation>
    </message>
    <message>
      <source>"{line}" stands where T or F should be, for {what}. {advice}</source>
      <translation>{what}에 대한 T 또는 F가 있어야 할 자리에 "{line}"이(가) 있습니다. {advice}</translation>
    </message>
    <message>
      <source>{what} is {value:g}; it must be a whole number, {least} or more.</source>
      <translation>{what}이(가) {value:g}입니다. {least} 이상의 정수여야 합니다.</translation>
    </message>
    <message>
      <source>{path} has cells of {across:g} by {down:g}. Correct its header.</source>
      <translation>{path}의 셀 크기는 {across:g} × {down:g}입니다. 머리글을 수정하세요.</translation>
    </message>
    <message>
      <source>{path} has {count:,} values, but its header says {width:,} x {height:,}. Is it cut short, or does it have decimal commas?</source>
      <translation>{path}에 값이 {count:,}개 있지만 머리글에는 {width:,} x {height:,}(으)로 되어 있습니다. 파일이 잘렸거나 소수점으로 쉼표를 썼는지 확인하세요.</translation>
    </message>
    <message>
      <source>The header of {path} has no number for {key}. Add it.</source>
      <translation>{path}의 머리글에 {key} 값이 없습니다. 추가하세요.</translation>
    </message>
    <message>
      <source>{path}, line {number}: value {count} is not a number. Correct it, or write the grid's NODATA_value there.</source>
      <translation>{path}, 줄 {number}: 값 {count}이(가) 숫자가 아닙니다. 값을 수정하거나 그 자리에 격자의 NODATA_value를 쓰세요.</translation>
    </message>
    <message>
      <source>Reading {source}</source>
      <translation>읽는 중: {source}</translation>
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
      <source>{lines} lists more zones than the {zones} that it says it has. Correct that.</source>
      <translation>{lines}에 명시된 {zones}개보다 많은 구역이 나열되어 있습니다. 이를 수정하세요.</translation>
    </message>
    <message>
      <source>{source} ends before its output times and options. Maps are saved at its end.</source>
      <translation>{source}이(가) 출력 시각과 옵션이 나오기 전에 끝납니다. 지도는 종료 시점에 저장됩니다.</translation>
    </message>
    <message>
      <source>{lines} is not the input of TRIGRS 2.0 or 2.1. Its line 4 is "{ahead}", where those have tx, nmax, mmax and zones, or imax, row, col, nwf, tx and nmax. Choose the project's tr_in.txt.</source>
      <translation>{lines}은(는) TRIGRS 2.0 또는 2.1의 입력 파일이 아닙니다. 4번째 줄이 "{ahead}"입니다. 이 줄에는 tx, nmax, mmax, zones 또는 imax, row, col, nwf, tx, nmax가 있어야 합니다. 프로젝트의 tr_in.txt를 선택하세요.</translation>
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
      <source>t is {end:g}, so no time passes. Give the time at which to stop.</source>
      <translation>t가 {end:g}이므로 시간이 경과하지 않습니다. 종료 시각을 지정하세요.</translation>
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
      <source>"{line}" stands where a line such as "zone, {count}" should be. The file says that it has {other_count} zones, and each of those numbers must come once.</source>
      <translation>"zone, {count}" 같은 줄이 있어야 할 자리에 "{line}"이(가) 있습니다. 파일에 구역이 {other_count}개라고 되어 있으며, 각 번호가 한 번씩 나와야 합니다.</translation>
    </message>
    <message>
      <source>the soil of zone {number}</source>
      <translation>구역 {number}의 흙</translation>
    </message>
    <message>
      <source>zone {number} has {count} numbers, and TRIGRS takes 8. Write decimals with a point, and remove any other values.</source>
      <translation>구역 {number}에 숫자가 {count}개 있지만 TRIGRS에는 8개가 필요합니다. 소수점은 마침표로 쓰고 그 밖의 값은 삭제하세요.</translation>
    </message>
    <message>
      <source>{place} (zone {number})</source>
      <translation>{place} (구역 {number})</translation>
    </message>
    <message>
      <source>{place} has the value {values:g}. Only Alpha may be negative.</source>
      <translation>{place}의 값이 {values:g}입니다. Alpha만 음수일 수 있습니다.</translation>
    </message>
    <message>
      <source>the rain (cri)</source>
      <translation>강우(cri)</translation>
    </message>
    <message>
      <source>{place} has {count} rain rates, but nper is {periods}. As in TRIGRS, the rest are not used.</source>
      <translation>{place}에 강우강도가 {count}개 있지만 nper는 {periods}입니다. TRIGRS와 마찬가지로 나머지는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>the times of the rain (capt)</source>
      <translation>강우 시각(capt)</translation>
    </message>
    <message>
      <source>the time {time:g} comes after {before:g}. capt must rise from 0 or later.</source>
      <translation>시각 {time:g}이(가) {before:g} 뒤에 나옵니다. capt는 0 이상에서 시작하여 증가해야 합니다.</translation>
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
      <source>The list of rain grids above must have a line for each of the {count} periods.</source>
      <translation>위의 강우 격자 목록에는 {count}개 기간마다 한 줄씩 있어야 합니다.</translation>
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
      <source>x {west} to {east} and y {south} to {north}</source>
      <translation>x {west}~{east}, y {south}~{north}</translation>
    </message>
    <message>
      <source>The rain's index must hold dates or durations. If it holds hours, name it time_h.</source>
      <translation>강우의 인덱스는 날짜나 경과 시간이어야 합니다. 시간 수라면 이름을 time_h로 지정하세요.</translation>
    </message>
    <message>
      <source>The tiles {first} and {other} differ in their CRS or unit. Bring them into one, or give those of one.</source>
      <translation>타일 {first}와(과) {other}의 좌표계나 단위가 다릅니다. 하나로 맞추거나 같은 것만 지정하세요.</translation>
    </message>
    <message>
      <source>The tile {name} is rotated or south-up. Merge the tiles in a GIS first.</source>
      <translation>타일 {name}이(가) 회전되어 있거나 남쪽이 위입니다. 먼저 GIS에서 타일을 병합하세요.</translation>
    </message>
    <message>
      <source>{first} and {other} cover the same ground, so they are not tiles of one DEM. Name one, or give a pattern that fits only the heights, such as *_dem.tif.</source>
      <translation>{first}와(과) {other}은(는) 같은 범위를 덮으므로 한 DEM의 타일이 아닙니다. 하나를 지정하거나 *_dem.tif처럼 표고 파일에만 맞는 패턴을 쓰세요.</translation>
    </message>
    <message>
      <source>NetCDF cannot hold a rotated grid. Export a .tif instead.</source>
      <translation>NetCDF에는 회전된 격자를 저장할 수 없습니다. 대신 .tif로 내보내세요.</translation>
    </message>
    <message>
      <source>NetCDF cannot hold a map of {cells:,} cells. Export a .tif instead.</source>
      <translation>NetCDF에는 셀 {cells:,}개의 지도를 담을 수 없습니다. 대신 .tif로 내보내세요.</translation>
    </message>
    <message>
      <source>Writing NetCDF needs pyproj: install python3-pyproj, or run: pip install pyproj</source>
      <translation>NetCDF를 저장하려면 pyproj가 필요합니다. python3-pyproj를 설치하거나 다음을 실행하세요: pip install pyproj</translation>
    </message>
    <message>
      <source>Written by RainSlope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SELECT table_name, description, last_change FROM gpkg_contents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} exists, and RainSlope did not write it or it has been changed since. It is left alone: choose another name, or delete it first.</source>
      <translation>{path}이(가) 이미 있으며, RainSlope가 쓴 파일이 아니거나 그 뒤에 바뀌었습니다. 그대로 두었으니 다른 이름을 고르거나 먼저 삭제하세요.</translation>
    </message>
    <message>
      <source>There is no file {path}.{hint}</source>
      <translation>{path} 파일이 없습니다.{hint}</translation>
    </message>
    <message>
      <source>{path} is not a file.</source>
      <translation>{path}은(는) 파일이 아닙니다.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {strerror}.</source>
      <translation>{path}을(를) 읽을 수 없습니다: {strerror}.</translation>
    </message>
    <message>
      <source>{name} holds {size:,.0f} MB; the limit is {most:,.0f} MB.</source>
      <translation>{name}의 크기가 {size:,.0f} MB입니다. 한도는 {most:,.0f} MB입니다.</translation>
    </message>
    <message>
      <source>Pictures need matplotlib: install python3-matplotlib, or run: pip install matplotlib</source>
      <translation>그림을 그리려면 matplotlib가 필요합니다. python3-matplotlib를 설치하거나 다음을 실행하세요: pip install matplotlib</translation>
    </message>
    <message>
      <source>{source} has cells of no size. Georeference it again.</source>
      <translation>{source}의 셀 크기가 0입니다. 지리 참조를 다시 하세요.</translation>
    </message>
    <message>
      <source>{name} has the bands 1 to {bands}, and no band {band}.</source>
      <translation>{name}에는 밴드 1~{bands}만 있고 밴드 {band}은(는) 없습니다.</translation>
    </message>
    <message>
      <source>{source} is damaged or incomplete: {error}</source>
      <translation>{source}이(가) 손상되었거나 불완전합니다: {error}</translation>
    </message>
    <message>
      <source>{source} is not a raster that GDAL can read ({error}).</source>
      <translation>{source}은(는) GDAL이 읽을 수 있는 래스터가 아닙니다({error}).</translation>
    </message>
    <message>
      <source>{source} is cut short: it holds less than its header says. Fetch it again.</source>
      <translation>{source}이(가) 잘려 있습니다. 헤더에 적힌 것보다 내용이 적습니다. 다시 받으세요.</translation>
    </message>
    <message>
      <source>{source} holds the rasters {names}. Name one, as "{path}{layer_mark}NAME".</source>
      <translation>{source}에 래스터 {names}이(가) 들어 있습니다. "{path}{layer_mark}NAME" 형식으로 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>a map was not written in full; the disk may be full</source>
      <translation>지도가 완전히 저장되지 않았습니다. 디스크가 가득 찼을 수 있습니다</translation>
    </message>
    <message>
      <source>Cannot write {path}: {reason}.</source>
      <translation>{path}을(를) 저장할 수 없습니다: {reason}.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {reason}. Another program may have it open. The new file is finished, and is {kept}.</source>
      <translation>{path}을(를) 저장할 수 없습니다: {reason}. 다른 프로그램에서 열려 있을 수 있습니다. 새 파일은 완성되었으며 {kept}입니다.</translation>
    </message>
    <message>
      <source>Cannot write {with_name}: it is a folder.</source>
      <translation>{with_name}을(를) 저장할 수 없습니다: 폴더입니다.</translation>
    </message>
    <message>
      <source>{name}: the columns {found} seem to hold the same thing. Keep one.</source>
      <translation>{name}: {found} 열에 같은 내용이 들어 있는 것 같습니다. 하나만 남기세요.</translation>
    </message>
    <message>
      <source>"{cell}" is not a number.</source>
      <translation>"{cell}"은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>{name}: column {names} is in {own}, but {flag} says {stated}. Leave that out, or correct the header.</source>
      <translation>{name}: {names} 열의 단위는 {own}이지만 {flag}에는 {stated}(으)로 되어 있습니다. 해당 설정을 빼거나 머리글을 수정하세요.</translation>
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
      <source>{unit} is not a unit known for</source>
      <translation>{unit}은(는) 알 수 없는 단위입니다</translation>
    </message>
    <message>
      <source>no unit is given for</source>
      <translation>단위가 지정되지 않았습니다</translation>
    </message>
    <message>
      <source>{name}: {fault} column {names}. Set {flag}, such as {examples}.</source>
      <translation>{name}: {fault}(열 {names}). {flag}을(를) 설정하세요(예: {examples}).</translation>
    </message>
    <message>
      <source>{table} has no rows with two or more numbers.</source>
      <translation>{table}에 숫자가 두 개 이상인 행이 없습니다.</translation>
    </message>
    <message>
      <source>{name}, row {lines}</source>
      <translation>{name}, 행 {lines}</translation>
    </message>
    <message>
      <source>{text} may have a decimal comma or a thousands separator. Write the numbers with a decimal point and no separator.</source>
      <translation>{text}에 소수점 쉼표나 천 단위 구분 기호가 있는 것 같습니다. 숫자는 구분 기호 없이 쓰고 소수점은 마침표로 쓰세요.</translation>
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
      <source>{place} has more values than the header has names. The cause may be {cause}.</source>
      <translation>{place}에 머리글의 이름 수보다 많은 값이 있습니다. 추정 원인은 {cause}.</translation>
    </message>
    <message>
      <source>{source} has data {words} {found}. Name one, as "{source}{layer_mark}{other_found}".</source>
      <translation>{source}의 자료는 다음 {words} 있습니다: {found}. "{source}{layer_mark}{other_found}" 형식으로 하나를 지정하세요.</translation>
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
      <source>{source} holds no text table, but {names}. Unpack it first.</source>
      <translation>{source}에는 텍스트 표가 없고 {names}이(가) 들어 있습니다. 먼저 압축을 푸세요.</translation>
    </message>
    <message>
      <source>{name}, row {line} has {count:,} columns; the limit is {most_table_columns:,}.</source>
      <translation>{name}, 행 {line}에 열이 {count:,}개 있습니다. 한도는 {most_table_columns:,}개입니다.</translation>
    </message>
    <message>
      <source>{name} is empty.</source>
      <translation>{name}이(가) 비어 있습니다.</translation>
    </message>
    <message>
      <source>{name} is an old or encrypted Excel file. Save it as .xlsx or CSV.</source>
      <translation>{name}은(는) 구형이거나 암호화된 Excel 파일입니다. .xlsx 또는 CSV로 저장하세요.</translation>
    </message>
    <message>
      <source>{name} has {count:,} rows; the limit is {most_table_rows:,}. Cut it to the period needed.</source>
      <translation>{name}에 행이 {count:,}개 있습니다. 한도는 {most_table_rows:,}개입니다. 필요한 기간만 남기고 잘라 내세요.</translation>
    </message>
    <message>
      <source>{name} is not a text table or an .xlsx workbook.</source>
      <translation>{name}은(는) 텍스트 표나 .xlsx 통합 문서가 아닙니다.</translation>
    </message>
    <message>
      <source>{name} has a line of more than 100,000 characters, so it is not a table.</source>
      <translation>{name}에 100,000자가 넘는 줄이 있으므로 표가 아닙니다.</translation>
    </message>
    <message>
      <source>{name}, row {line_num}: a quotation mark is never closed.</source>
      <translation>{name}, 행 {line_num}: 따옴표가 닫히지 않았습니다.</translation>
    </message>
    <message>
      <source>{name}, near row {line}: a quotation mark is not closed, and hides the rows after it.</source>
      <translation>{name}, 행 {line} 부근: 따옴표가 닫히지 않아 그 뒤의 행을 읽을 수 없습니다.</translation>
    </message>
    <message>
      <source>Reading {source} needs openpyxl. Install it, or save the sheet as CSV.</source>
      <translation>{source}을(를) 읽으려면 openpyxl이 필요합니다. 이를 설치하거나 시트를 CSV로 저장하세요.</translation>
    </message>
    <message>
      <source>{source} is not a readable .xlsx workbook ({error}). Save it as .xlsx or CSV.</source>
      <translation>{source}은(는) 읽을 수 있는 .xlsx 통합 문서가 아닙니다({error}). .xlsx 또는 CSV로 저장하세요.</translation>
    </message>
    <message>
      <source>{path} has no sheet {layer}. Its sheets are: {names}.</source>
      <translation>{path}에 {layer} 시트가 없습니다. 시트 목록: {names}.</translation>
    </message>
    <message>
      <source>{source} spans over {most:,} cells. Delete the columns and rows that are not needed.</source>
      <translation>{source}의 범위가 {most:,}개 셀을 넘습니다. 필요 없는 열과 행을 삭제하세요.</translation>
    </message>
    <message>
      <source>In double quotes a backslash starts an escape: write paths with / or in 'single quotes'.</source>
      <translation>큰따옴표 안에서는 역슬래시가 이스케이프 문자로 쓰입니다. 경로는 /로 쓰거나 '작은따옴표'로 감싸세요.</translation>
    </message>
    <message>
      <source>The line has a no-break or full-width space. Type it again.</source>
      <translation>이 줄에 줄 바꿈 없는 공백이나 전각 공백이 있습니다. 다시 입력하세요.</translation>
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
      <source>{name} is not valid TOML: {error}: {line}
{hint}</source>
      <translation>{name}은(는) 올바른 TOML이 아닙니다: {error}: {line}
{hint}</translation>
    </message>
    <message>
      <source>{name} has no field {wanted}. Its fields are: {fields}.</source>
      <translation>{name}에 {wanted} 필드가 없습니다. 필드 목록: {fields}.</translation>
    </message>
    <message>
      <source>{name} is empty: it has no features with a shape.</source>
      <translation>{name}이(가) 비어 있습니다. 도형이 있는 객체가 없습니다.</translation>
    </message>
    <message>
      <source>its first feature is at {x:.8g}, {y:.8g}</source>
      <translation>첫 객체의 위치는 {x:.8g}, {y:.8g}입니다</translation>
    </message>
    <message>
      <source>it lies far away</source>
      <translation>멀리 떨어져 있습니다</translation>
    </message>
    <message>
      <source>{name} misses the DEM: {first}, and the DEM spans {span}. Check its place and CRS.</source>
      <translation>{name}이(가) DEM과 겹치지 않습니다: {first}. DEM의 범위는 {span}입니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>{features} must hold polygons, and only those.</source>
      <translation>{features}에는 폴리곤만 들어 있어야 합니다.</translation>
    </message>
    <message>
      <source>{features} names no CRS, and lies on the DEM only as longitude and latitude. WGS 84 is assumed.</source>
      <translation>{features}에 좌표계가 없으며, 경위도로 볼 때만 DEM 위에 놓입니다. WGS 84로 가정합니다.</translation>
    </message>
    <message>
      <source>{source} came without its .dbf, so it has shapes but no fields.</source>
      <translation>{source}에 .dbf 파일이 없어 도형만 있고 필드는 없습니다.</translation>
    </message>
    <message>
      <source>{source} names no CRS that fits its numbers, so the DEM's is assumed.</source>
      <translation>{source}에 좌표값과 맞는 좌표계가 없어 DEM의 좌표계로 가정합니다.</translation>
    </message>
    <message>
      <source>{name} has longitudes and latitudes, but the DEM has no CRS. Set [terrain] crs.</source>
      <translation>{name}은(는) 경위도인데 DEM에 좌표계가 없습니다. [terrain] crs를 지정하세요.</translation>
    </message>
    <message>
      <source>{place} has a latitude beyond 90°, or a longitude beyond 360°. Are the columns swapped, or are they x and y?</source>
      <translation>{place}에 90°를 넘는 위도 또는 360°를 넘는 경도가 있습니다. 열이 서로 바뀌었거나 x, y 좌표가 아닌지 확인하세요.</translation>
    </message>
    <message>
      <source>the coordinates are not numbers: "{text}". Correct them, or remove the row.</source>
      <translation>좌표가 숫자가 아닙니다: "{text}". 좌표를 수정하거나 해당 행을 삭제하세요.</translation>
    </message>
    <message>
      <source>the shape is not valid WKT ({error}).</source>
      <translation>도형이 올바른 WKT가 아닙니다({error}).</translation>
    </message>
    <message>
      <source>Reading {table}</source>
      <translation>읽는 중: {table}</translation>
    </message>
    <message>
      <source>the coordinates are missing.</source>
      <translation>좌표가 없습니다.</translation>
    </message>
    <message>
      <source>{features} cannot be brought into the DEM's CRS. Check its coordinates.</source>
      <translation>{features}을(를) DEM의 좌표계로 변환할 수 없습니다. 좌표를 확인하세요.</translation>
    </message>
    <message>
      <source>{table} needs the columns x and y, or lon and lat. Its first row is: {rows}.</source>
      <translation>{table}에는 x와 y, 또는 lon과 lat 열이 필요합니다. 첫 행: {rows}.</translation>
    </message>
    <message>
      <source>{source} holds no polygons</source>
      <translation>{source}에 폴리곤이 없습니다</translation>
    </message>
    <message>
      <source>with a value in {field}.</source>
      <translation>({field}에 값이 있는 것 기준).</translation>
    </message>
    <message>
      <source>{name} cannot be brought into the DEM's CRS: {error}</source>
      <translation>{name}을(를) DEM의 좌표계로 변환할 수 없습니다: {error}</translation>
    </message>
    <message>
      <source>{source} holds no vector file or table. It has: {files}.</source>
      <translation>{source}에 벡터 파일이나 표가 없습니다. 포함된 항목: {files}.</translation>
    </message>
    <message>
      <source>{path} holds {found}. Name one, as "{path}{layer_mark}{other_found}".</source>
      <translation>{path}에 {found}이(가) 있습니다. "{path}{layer_mark}{other_found}" 형식으로 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>{source} is Parquet, which this GDAL cannot read. Convert it to GeoPackage.</source>
      <translation>{source}은(는) 이 GDAL이 읽지 못하는 Parquet입니다. GeoPackage로 변환하세요.</translation>
    </message>
    <message>
      <source>{source} is neither a raster nor a vector file that GDAL can read ({error}).</source>
      <translation>{source}은(는) GDAL이 읽을 수 있는 래스터나 벡터 파일이 아닙니다({error}).</translation>
    </message>
    <message>
      <source>{source} is a table without shapes.</source>
      <translation>{source}은(는) 도형이 없는 표입니다.</translation>
    </message>
    <message>
      <source>it does not begin as a shapefile does</source>
      <translation>파일의 시작 부분이 셰이프파일 형식과 다릅니다</translation>
    </message>
    <message>
      <source>{shapes} is cut short, so some of its shapes are lost. Copy or download it again.</source>
      <translation>{shapes}이(가) 중간에 잘려 일부 도형이 손실되었습니다. 다시 복사하거나 내려받으세요.</translation>
    </message>
    <message>
      <source>{table} has {rows:,} rows for {shapes:,} shapes: it is cut short, or belongs to another shapefile. Get the whole set again, or move the .dbf away to read the shapes alone.</source>
      <translation>{table}은(는) 도형이 {shapes:,}개인데 행은 {rows:,}개입니다. 중간에 잘렸거나 다른 셰이프파일의 것입니다. 파일 전체를 다시 받거나, 도형만 읽으려면 .dbf를 다른 곳으로 옮기세요.</translation>
    </message>
    <message>
      <source>{purpose} needs geopandas: install python3-geopandas, or run: pip install geopandas</source>
      <translation>{purpose}에는 geopandas가 필요합니다. python3-geopandas를 설치하거나 다음을 실행하세요: pip install geopandas</translation>
    </message>
    <message>
      <source>{path} holds the layers {layers}. Name one, as "{path}{layer_mark}{other_layers}".</source>
      <translation>{path}에 {layers} 레이어가 있습니다. "{path}{layer_mark}{other_layers}" 형식으로 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>has no field {wanted}</source>
      <translation>{wanted} 필드가 없습니다</translation>
    </message>
    <message>
      <source>needs zone_field or cover_field, the field that names its classes</source>
      <translation>분류 이름이 담긴 필드인 zone_field 또는 cover_field가 필요합니다</translation>
    </message>
    <message>
      <source>{source} {fault}. Its fields are: {fields}.{hint}</source>
      <translation>{source} {fault}. 필드 목록: {fields}.{hint}</translation>
    </message>
    <message>
      <source>CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writing {path}</source>
      <translation>저장 중: {path}</translation>
    </message>
    <message>
      <source>{path} needs longitudes and latitudes, but the DEM has no CRS. Set [terrain] crs, and run again.</source>
      <translation>{path}에는 경위도가 필요하지만 DEM에 좌표계가 없습니다. [terrain] crs를 설정한 뒤 다시 실행하세요.</translation>
    </message>
    <message>
      <source>a part was not written in full; the disk may be full</source>
      <translation>일부가 끝까지 기록되지 않았습니다. 디스크가 가득 찼을 수 있습니다</translation>
    </message>
    <message>
      <source>Cannot add a layer to {path}, so it is left as it was: {error}.</source>
      <translation>{path}에 레이어를 추가할 수 없어 그대로 두었습니다: {error}.</translation>
    </message>
    <message>
      <source>another program is writing to it</source>
      <translation>다른 프로그램이 이 파일에 쓰는 중입니다</translation>
    </message>
    <message>
      <source>SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has a layer {name} that RainSlope did not write, or that has been changed since. It is left alone: choose another name or file.</source>
      <translation>{path}의 {name} 레이어는 RainSlope가 쓰지 않았거나 이후 변경되어 그대로 둡니다. 다른 이름이나 파일을 선택하세요.</translation>
    </message>
    <message>
      <source>INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES ('layer_styles', 'attributes', 'layer_styles', 0)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = 'RainSlope'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, useAsDefault) VALUES ('', '', ?, 'geom', 'RainSlope', ?, 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{purpose} needs {size} of memory, and this machine has {other_size}. {advice}</source>
      <translation>{purpose}에는 메모리 {size}이(가) 필요하지만 이 컴퓨터의 메모리는 {other_size}입니다. {advice}</translation>
    </message>
    <message>
      <source>RainSlope example: generated terrain, not a real place</source>
      <translation>RainSlope 예제: 실제 장소가 아닌 가상 지형</translation>
    </message>
    <message>
      <source>Cannot write to {folder}: {strerror}.</source>
      <translation>{folder}에 쓸 수 없습니다: {strerror}.</translation>
    </message>
    <message>
      <source>min_area_m2 is {min_area_m2:g}; it must be 0 or more.</source>
      <translation>min_area_m2가 {min_area_m2:g}입니다. 0 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>The zoning is made of polygons. Export it as .gpkg, .shp, .kml or .geojson.</source>
      <translation>구역도는 폴리곤입니다. .gpkg, .shp, .kml 또는 .geojson으로 내보내세요.</translation>
    </message>
    <message>
      <source>min_area_m2 is not used, because it applies to polygons.</source>
      <translation>min_area_m2는 폴리곤에 적용되므로 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>{layer_name} cannot be the name of a layer. Choose another.</source>
      <translation>{layer_name}은(는) 레이어 이름으로 쓸 수 없습니다. 다른 것을 선택하세요.</translation>
    </message>
    <message>
      <source>Wrote the map {stem}.</source>
      <translation>지도 {stem}을(를) 저장했습니다.</translation>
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
      <source>The rain has no dates; 1 January 2000 stands for its start.</source>
      <translation>강우에 날짜가 없어 2000년 1월 1일을 시작일로 삼습니다.</translation>
    </message>
    <message>
      <source>Factor of safety through a storm</source>
      <translation>호우 중 안전율 변화</translation>
    </message>
    <message>
      <source>Screening only.</source>
      <translation>선별 평가 전용입니다.</translation>
    </message>
    <message>
      <source>Wrote FS at {count} times.</source>
      <translation>{count}개 시각의 안전율을 저장했습니다.</translation>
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
      <source>This is screening, and no substitute for a site investigation. No ground on these maps is known to be safe.</source>
      <translation>이 결과는 선별 평가이며 현장 조사를 대신할 수 없습니다. 이 지도의 어떤 지반도 안전하다고 확인된 것은 아닙니다.</translation>
    </message>
    <message>
      <source>{storm} and an earthquake load of {load}</source>
      <translation>{storm} 및 지진 하중 {load}</translation>
    </message>
    <message>
      <source>the storms of {first:g} to {last:g} years</source>
      <translation>{first:g}~{last:g}년 빈도의 강우</translation>
    </message>
    <message>
      <source>the result's own storm</source>
      <translation>결과 자체의 강우</translation>
    </message>
    <message>
      <source>{depth:,.0f} mm of rain in {hours:,.5g} hours</source>
      <translation>{hours:,.5g}시간 동안 {depth:,.0f} mm의 비</translation>
    </message>
    <message>
      <source>{storm} from {time}</source>
      <translation>{time}부터 {storm}</translation>
    </message>
    <message>
      <source>{storm} (the storm of {years:g} years)</source>
      <translation>{storm} ({years:g}년 빈도)</translation>
    </message>
    <message>
      <source>The map is for {storm}.</source>
      <translation>이 지도는 {storm}에 대한 것입니다.</translation>
    </message>
    <message>
      <source>Before it, {depth:,.0f} mm fall in {days:.3g} days.</source>
      <translation>그 전 {days:.3g}일 동안 {depth:,.0f} mm가 내립니다.</translation>
    </message>
    <message>
      <source>The soil as stated: {values}.</source>
      <translation>입력한 토양: {values}.</translation>
    </message>
    <message>
      <source>Its zones are {names}.</source>
      <translation>토양 구역은 {names}입니다.</translation>
    </message>
    <message>
      <source>Nothing of the soil was assumed.</source>
      <translation>토양에 가정한 값은 없습니다.</translation>
    </message>
    <message>
      <source>Computed by RainSlope {version} on {date}.</source>
      <translation>{date}에 RainSlope {version}(으)로 계산.</translation>
    </message>
    <message>
      <source>Hazard, by the least factor of safety (FS) in the storm</source>
      <translation>호우 중 최소 안전율(FS)에 따른 위험 등급</translation>
    </message>
    <message>
      <source>lower center</source>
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
      <source>axes fraction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Under {storm}, {high:,.1f} ha ({share}) of the {area:,.1f} ha that were assessed lie in the high zone, and {medium:,.1f} ha in the medium one.</source>
      <translation>{storm}에서, 평가한 {area:,.1f} ha 중 {high:,.1f} ha({share})가 높음 구역, {medium:,.1f} ha가 보통 구역입니다.</translation>
    </message>
    <message>
      <source>No place stands out, which does not make the ground safe.</source>
      <translation>두드러진 곳이 없지만, 그렇다고 지반이 안전한 것은 아닙니다.</translation>
    </message>
    <message>
      <source>The first place to look at is {label} on the map: {name}, at {position}.</source>
      <translation>가장 먼저 살펴볼 곳은 지도의 {label}입니다: {name}, 위치 {position}.</translation>
    </message>
    <message>
      <source>In the rarest of those storms: {harm}</source>
      <translation>그중 가장 드문 강우에서: {harm}</translation>
    </message>
    <message>
      <source>{some:,} of {count:,} buildings</source>
      <translation>건물 {count:,}동 중 {some:,}동</translation>
    </message>
    <message>
      <source>{some:,.2f} of {length:,.2f} km of road</source>
      <translation>도로 {length:,.2f} km 중 {some:,.2f} km</translation>
    </message>
    <message>
      <source>{first} and {second}</source>
      <translation>{first} 및 {second}</translation>
    </message>
    <message>
      <source>{what} are at risk</source>
      <translation>{what}이(가) 위험합니다</translation>
    </message>
    <message>
      <source>the high zone is drawn more widely, and touches {count:,} of the buildings, which all need a visit</source>
      <translation>높음 구역은 더 넓게 설정되어 건물 {count:,}동에 닿으며, 모두 현장 확인이 필요합니다</translation>
    </message>
    <message>
      <source>{count:,} of the features could not be assessed</source>
      <translation>객체 중 {count:,}개는 평가하지 못했습니다</translation>
    </message>
    <message>
      <source>By the probability, {area:,.2f} ha are expected to fail.</source>
      <translation>확률에 따르면 {area:,.2f} ha의 파괴가 예상됩니다.</translation>
    </message>
    <message>
      <source>{area:,.2f} ha fail in the storm, and {before:,.2f} ha have a factor of safety below 1 before it.</source>
      <translation>강우 중 {area:,.2f} ha가 파괴되고, {before:,.2f} ha는 그 전부터 안전율이 1 미만입니다.</translation>
    </message>
    <message>
      <source>{area:,.2f} ha fail in the storm.</source>
      <translation>강우 중 {area:,.2f} ha가 파괴됩니다.</translation>
    </message>
    <message>
      <source>Visit the marked places. Look for cracks, seepage, leaning trees and old scars.</source>
      <translation>표시된 곳을 답사하세요. 균열, 용수, 기운 나무, 옛 붕괴 흔적을 찾아보세요.</translation>
    </message>
    <message>
      <source>Investigate the site before building or cutting in the high or the medium zone.</source>
      <translation>높음 또는 중간 구역에서 건축하거나 절토하기 전에 현장을 조사하세요.</translation>
    </message>
    <message>
      <source>Measure the {label}, which matters most among the assumed values.</source>
      <translation>가정값 중 가장 중요한 {label}을(를) 측정하세요.</translation>
    </message>
    <message>
      <source>Assess the remaining features on a DEM that reaches the ridges above them.</source>
      <translation>나머지 객체는 그 위쪽 능선까지 포함하는 DEM으로 평가하세요.</translation>
    </message>
    <message>
      <source>Add the buildings and roads, to see which are at risk.</source>
      <translation>건물과 도로를 추가하여 무엇이 위험한지 확인하세요.</translation>
    </message>
    <message>
      <source>Map the landslides that have happened here, and score this map against them.</source>
      <translation>이곳에서 일어난 산사태를 조사하여 이 지도를 검증하세요.</translation>
    </message>
    <message>
      <source>The map has not been compared with landslides at this site. At test sites, such maps ranked the ground only a little better than slope alone, and at some worse.</source>
      <translation>이 지도는 이 지역의 산사태와 비교되지 않았습니다. 시험 지역에서 이런 지도는 경사만 쓴 것보다 조금 나았고, 일부에서는 더 나빴습니다.</translation>
    </message>
    <message>
      <source>Against the mapped landslides it scores an AUC of {auc:.3f}, and slope alone scores {slope:.3f}.</source>
      <translation>조사된 산사태에 대한 AUC는 {auc:.3f}이고, 경사만으로는 {slope:.3f}입니다.</translation>
    </message>
    <message>
      <source>The soil is assumed in whole or in part, and was not measured here.</source>
      <translation>토양은 전부 또는 일부가 가정값이며, 이곳에서 측정하지 않았습니다.</translation>
    </message>
    <message>
      <source>Deep slides, rockfall and floods are not covered. Debris is followed without walls, culverts or forest.</source>
      <translation>심층 붕괴, 낙석, 홍수는 다루지 않습니다. 토석은 벽, 암거, 숲을 고려하지 않고 추적합니다.</translation>
    </message>
    <message>
      <source>Read the warnings on a later page before you sign.</source>
      <translation>서명하기 전에 뒤쪽의 경고를 읽으세요.</translation>
    </message>
    <message>
      <source>Lim and Song (2007)</source>
      <translation>Lim and Song (2007)</translation>
    </message>
    <message>
      <source>Assumed</source>
      <translation>가정</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>기본값</translation>
    </message>
    <message>
      <source>Stated</source>
      <translation>입력값</translation>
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
      <source>{name} horizon {number}</source>
      <translation>{name} 토층 {number}</translation>
    </message>
    <message>
      <source>The retention curve of {family} is estimated from the void ratio, by the relations of {source}. It is not measured.</source>
      <translation>{family}의 함수특성곡선은 {source}의 관계식으로 간극비에서 추정한 것이며, 측정값이 아닙니다.</translation>
    </message>
    <message>
      <source>the scenario</source>
      <translation>시나리오</translation>
    </message>
    <message>
      <source>Storm water does not flow from cell to cell, so slope toes and hollows can be wetter than shown.</source>
      <translation>빗물이 셀 사이를 흐르지 않으므로 사면 하단과 오목부는 표시된 것보다 더 습윤할 수 있습니다.</translation>
    </message>
    <message>
      <source>The overflow of full cells runs on to those below, until it reaches a channel.</source>
      <translation>포화된 셀에서 넘친 물은 하도에 닿을 때까지 아래 셀로 흘러듭니다.</translation>
    </message>
    <message>
      <source>Water flows from cell to cell in the maps of FS, until it reaches a channel.</source>
      <translation>안전율 지도에서는 물이 하도에 닿을 때까지 셀에서 셀로 흐릅니다.</translation>
    </message>
    <message>
      <source>For the priority and the probability, only the overflow does.</source>
      <translation>우선순위와 확률에서는 넘친 물만 흐릅니다.</translation>
    </message>
    <message>
      <source>There is no evaporation, snow, flow in large pores, or seepage out of the bedrock.</source>
      <translation>증발, 눈, 대공극 흐름, 기반암에서의 용출은 고려하지 않습니다.</translation>
    </message>
    <message>
      <source>Evaporation dries the soil between rains. There is no snow, flow in large pores, or bedrock seepage.</source>
      <translation>비가 오지 않는 동안 증발로 흙이 마릅니다. 눈, 대공극 흐름, 기반암 용수는 없습니다.</translation>
    </message>
    <message>
      <source>Each cell is a soil column on an infinite slope. Water follows Richards' equation, and the factor of safety (FS) includes suction stress.</source>
      <translation>각 셀은 무한사면 위의 토주입니다. 물은 Richards 방정식을 따르고, 안전율(FS)에는 흡입응력이 포함됩니다.</translation>
    </message>
    <message>
      <source>Slips are planes within the soil, parallel to the ground. Deep slides and rockfall are not covered. Ground below a failing slope is in danger whatever its own class.</source>
      <translation>활동면은 지표와 평행한 토층 내부의 평면입니다. 심층 산사태와 낙석은 다루지 않습니다. 파괴되는 사면 아래의 지반은 자체 등급과 관계없이 위험합니다.</translation>
    </message>
    <message>
      <source>The runout follows the bare DEM to an angle of reach. It knows no volume, forest, walls or culverts.</source>
      <translation>토사 도달범위는 DEM 지형만을 따라 도달각까지 추적합니다. 토사량, 산림, 벽체, 암거는 고려하지 않습니다.</translation>
    </message>
    <message>
      <source>Strength and soil depth are inputs, and the map is no better than they are.</source>
      <translation>강도와 토심은 입력값이며, 지도는 이 값들보다 더 정확할 수 없습니다.</translation>
    </message>
    <message>
      <source>Similar cells share their columns. In {share:.1%} of {count:,} cells that were also solved themselves, the least FS is within 2 %.</source>
      <translation>비슷한 셀은 토주를 공유합니다. 직접 계산해 본 {count:,}개 셀 중 {share:.1%}에서 최소 안전율의 차이가 2 % 이내입니다.</translation>
    </message>
    <message>
      <source>Drawing the zones</source>
      <translation>구역 그리는 중</translation>
    </message>
    <message>
      <source>Return period (years)</source>
      <translation>재현 기간 (년)</translation>
    </message>
    <message>
      <source>Its source lies outside the study area.</source>
      <translation>발생원이 대상 지역 밖에 있습니다.</translation>
    </message>
    <message>
      <source>Hotspot of {area:,.0f} m²</source>
      <translation>{area:,.0f} m²의 위험 지점</translation>
    </message>
    <message>
      <source>Patch of {area:,.0f} m²</source>
      <translation>{area:,.0f} m²의 구간</translation>
    </message>
    <message>
      <source>{name}, {start:,.0f} to {end:,.0f} m</source>
      <translation>{name}, {start:,.0f}~{end:,.0f} m</translation>
    </message>
    <message>
      <source>after {hours:.3g} h</source>
      <translation>{hours:.3g}시간 뒤</translation>
    </message>
    <message>
      <source>even before the rain</source>
      <translation>비가 오기 전부터</translation>
    </message>
    <message>
      <source>It first fails {when}, and FS falls to {fs:.2f}.</source>
      <translation>{when} 처음 파괴되고, 안전율은 {fs:.2f}까지 떨어집니다.</translation>
    </message>
    <message>
      <source>Its probability of failure reaches {percent}.</source>
      <translation>파괴 확률이 {percent}에 이릅니다.</translation>
    </message>
    <message>
      <source>No coordinate system</source>
      <translation>좌표계 없음</translation>
    </message>
    <message>
      <source>Grid: {crs}</source>
      <translation>격자: {crs}</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <translation>작성자</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>검토자</translation>
    </message>
    <message>
      <source>Where to look first</source>
      <translation>먼저 살펴볼 곳</translation>
    </message>
    <message>
      <source>{label}. {name} at {position}: {why}</source>
      <translation>{label}. {name} ({position}): {why}</translation>
    </message>
    <message>
      <source>north arrow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building</source>
      <translation>건물</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>도로</translation>
    </message>
    <message>
      <source>Mapped landslide</source>
      <translation>조사된 산사태</translation>
    </message>
    <message>
      <source>Landslide screening</source>
      <translation>산사태 선별 평가</translation>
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
      <source>{folder} does not compare return periods. Report one of the results within it, or compare with --return-periods-y.</source>
      <translation>{folder}은(는) 재현 기간 비교가 아닙니다. 그 안의 결과 하나로 보고서를 쓰거나 --return-periods-y로 비교하세요.</translation>
    </message>
    <message>
      <source>name_field is {name_field}, but there are no features. Give them with --features.</source>
      <translation>name_field가 {name_field}이지만 객체가 없습니다. --features로 지정하세요.</translation>
    </message>
    <message>
      <source>{folder} has no polygons. Export one of its maps as a .tif.</source>
      <translation>{folder}에는 폴리곤이 없습니다. 지도 하나를 .tif로 내보내세요.</translation>
    </message>
    <message>
      <source>{folder} has no polygons of {map_name}. Choose from {offered}.</source>
      <translation>{folder}에 {map_name} 폴리곤이 없습니다. {offered} 중에서 선택하세요.</translation>
    </message>
    <message>
      <source>map_name is not used, because {map_name} is none of {offered}.</source>
      <translation>{map_name}은(는) {offered} 중 어느 것도 아니므로 map_name을 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>An inventory and zone_limits are for the zoning. Choose it with --map-name zoning.</source>
      <translation>산사태 목록과 zone_limits는 구역도용입니다. --map-name zoning으로 고르세요.</translation>
    </message>
    <message>
      <source>This format holds one map. Choose the zoning or another with --map-name.</source>
      <translation>이 형식에는 지도 하나만 담깁니다. --map-name으로 구역도나 다른 지도를 고르세요.</translation>
    </message>
    <message>
      <source>Wrote {count:,} polygons of zoning. Of {area:,.2f} ha that were assessed, {high:.0%} are high and {medium:.0%} medium. Low ground is not known to be safe.</source>
      <translation>구역도 폴리곤 {count:,}개를 썼습니다. 평가한 {area:,.2f} ha 중 {high:.0%}가 높음, {medium:.0%}가 중간입니다. 낮음도 안전하다는 뜻은 아닙니다.</translation>
    </message>
    <message>
      <source>polygons of priority</source>
      <translation>우선순위 폴리곤</translation>
    </message>
    <message>
      <source>Wrote {count:,} hotspots.</source>
      <translation>중점 지점 {count:,}개를 저장했습니다.</translation>
    </message>
    <message>
      <source>polygons of runout</source>
      <translation>토사 도달범위 폴리곤</translation>
    </message>
    <message>
      <source>Wrote {count:,} {what}, of {hectares:,.2f} ha in all.</source>
      <translation>{what} {count:,}개(총 {hectares:,.2f} ha)를 저장했습니다.</translation>
    </message>
    <message>
      <source>Debris from {name}, which has level {level}, can reach {count:,} of its features.</source>
      <translation>{level}단계인 {name}의 토석이 이 구역의 시설 {count:,}곳에 도달할 수 있습니다.</translation>
    </message>
    <message>
      <source>The forecast's grid misses this district.</source>
      <translation>예보 격자가 이 구역을 덮지 않습니다.</translation>
    </message>
    <message>
      <source>The DEM has no ground with a result in this district.</source>
      <translation>이 구역에는 DEM에서 결과가 나온 지반이 없습니다.</translation>
    </message>
    <message>
      <source>Only {share:.0%} of this district has a result.</source>
      <translation>이 구역의 {share:.0%}에만 결과가 있습니다.</translation>
    </message>
    <message>
      <source>No level can be given.</source>
      <translation>단계를 정할 수 없습니다.</translation>
    </message>
    <message>
      <source>After {recent:.0f} mm in the last three days</source>
      <translation>최근 3일간 {recent:.0f} mm가 내렸고</translation>
    </message>
    <message>
      <source>{rain}, an estimated {depth:.0f} mm since the last reading</source>
      <translation>{rain} 마지막 관측 이후 약 {depth:.0f} mm가 더 내린 것으로 보이며</translation>
    </message>
    <message>
      <source>{rain}, and with {depth:.0f} mm forecast within {span}</source>
      <translation>{rain} {span} 안에 {depth:.0f} mm가 예보되어</translation>
    </message>
    <message>
      <source>the slopes stay below the first limit</source>
      <translation>사면은 첫 번째 기준 아래에 머뭅니다</translation>
    </message>
    <message>
      <source>the level still holds from the last hours</source>
      <translation>지난 몇 시간의 단계가 아직 유지됩니다</translation>
    </message>
    <message>
      <source>a few of the forecast's members bring a higher level</source>
      <translation>예보 멤버 일부가 더 높은 단계를 가리킵니다</translation>
    </message>
    <message>
      <source>the slopes pass the limit of level {level}</source>
      <translation>사면이 {level}단계 기준을 넘습니다</translation>
    </message>
    <message>
      <source>the slopes get nearer to failure than on any earlier day of the record</source>
      <translation>사면이 기록상 어느 날보다도 파괴에 가까워집니다</translation>
    </message>
    <message>
      <source>the slopes get as near to failure as on about {days:.0f} days a year</source>
      <translation>사면이 연간 약 {days:.0f}일 나타나는 정도로 파괴에 가까워집니다</translation>
    </message>
    <message>
      <source>the slopes get as near to failure as on only {days} of the record's days</source>
      <translation>사면이 기록상 {days}일만 나타난 정도로 파괴에 가까워집니다</translation>
    </message>
    <message>
      <source>Rain as rare as this would bring a higher level in a district with more steep ground.</source>
      <translation>가파른 지반이 더 많은 구역이라면 이만큼 드문 비에 더 높은 단계가 됩니다.</translation>
    </message>
    <message>
      <source>It may be worse.</source>
      <translation>실제로는 더 나쁠 수 있습니다.</translation>
    </message>
    <message>
      <source>The ground is now wetter than on {share:.0%} of the record's days.</source>
      <translation>현재 지반은 기록된 날의 {share:.0%}보다 더 젖어 있습니다.</translation>
    </message>
    <message>
      <source>About {depth} mm more within a day would bring level {level}.</source>
      <translation>하루 안에 약 {depth} mm가 더 내리면 {level}단계가 됩니다.</translation>
    </message>
    <message>
      <source>Even {depth} mm more within a day would not bring level {level}.</source>
      <translation>하루 안에 {depth} mm가 더 내려도 {level}단계가 되지 않습니다.</translation>
    </message>
    <message>
      <source>The chance of at least level 1, 2 and 3 is {one:.0%}, {two:.0%} and {three:.0%}.</source>
      <translation>1, 2, 3단계 이상이 될 확률은 각각 {one:.0%}, {two:.0%}, {three:.0%}입니다.</translation>
    </message>
    <message>
      <source>This is advice to whoever issues warnings, and is no warning itself.</source>
      <translation>이 자료는 경보 발령 담당자를 위한 참고 자료이며, 그 자체가 경보는 아닙니다.</translation>
    </message>
    <message>
      <source>Snow and its melting are not modelled. Nor are deep slides, rockfall or floods. Landslides can happen without a warning level.</source>
      <translation>눈과 융설은 모의하지 않습니다. 깊은 활동, 낙석, 홍수도 다루지 않습니다. 경보 단계가 없어도 산사태가 날 수 있습니다.</translation>
    </message>
    <message>
      <source>The level is unknown: {names}.</source>
      <translation>단계를 알 수 없음: {names}.</translation>
    </message>
    <message>
      <source>Level {level}: {names}.</source>
      <translation>{level}단계: {names}.</translation>
    </message>
    <message>
      <source>No district has a warning level.</source>
      <translation>경보 단계에 해당하는 구역이 없습니다.</translation>
    </message>
    <message>
      <source>Give a forecast's file or its millimetres, and not both.</source>
      <translation>예보 파일과 예보 강우량 중 하나만 지정하세요.</translation>
    </message>
    <message>
      <source>A warning needs the gauge's record up to now. Give it with --rain.</source>
      <translation>경보에는 현재까지의 우량계 기록이 필요합니다. --rain으로 지정하세요.</translation>
    </message>
    <message>
      <source>Writing the bulletin</source>
      <translation>속보 작성 중</translation>
    </message>
    <message>
      <source>The record is under four weeks long. If it was wet before that, the levels are too low.</source>
      <translation>기록이 4주보다 짧습니다. 그 전에 비가 많았다면 단계가 너무 낮습니다.</translation>
    </message>
    <message>
      <source>{name}: level {level}, from {start} until {end}.</source>
      <translation>{name}: {level}단계, {start}부터 {end}까지.</translation>
    </message>
    <message>
      <source>Patches under {area:,g} m² are drawn in a worse zone or enlarged, and never in a milder one.</source>
      <translation>{area:,g} m² 미만의 조각은 더 나쁜 구역으로 그리거나 넓히며, 더 약한 구역으로 그리지는 않습니다.</translation>
    </message>
    <message>
      <source>The mapped area is too small for zones of {area:,g} m², so none is drawn. Set a smaller min_area_m2.</source>
      <translation>대상 범위가 {area:,g} m² 구역을 그리기에 너무 작아 아무것도 그리지 않았습니다. min_area_m2를 더 작게 지정하세요.</translation>
    </message>
    <message>
      <source>The ground starts as wet as it was before the record's {count} biggest storms: after {total:.0f} mm in {days} days, {recent:.0f} mm of them in the last three.</source>
      <translation>지반은 기록상 가장 큰 강우 {count}건의 직전만큼 젖은 상태에서 시작합니다: {days}일 동안 {total:.0f} mm, 그중 마지막 사흘에 {recent:.0f} mm가 온 뒤입니다.</translation>
    </message>
    <message>
      <source>No record says how wet the ground is before a big storm. So it starts wet, after an assumed {total:.0f} mm in {days} days, and the figures from ordinary weather stand beside.</source>
      <translation>큰 강우 전에 지반이 얼마나 젖어 있는지 알려 주는 기록이 없습니다. 그래서 {days}일 동안 {total:.0f} mm(가정값)가 온 젖은 상태에서 시작하고, 평소 날씨의 수치를 함께 보입니다.</translation>
    </message>
    <message>
      <source>In the formula "{formula}", {unparse} is not known. {advice}</source>
      <translation>수식 "{formula}"에서 {unparse}을(를) 인식할 수 없습니다. {advice}</translation>
    </message>
    <message>
      <source>The formula "{formula}" cannot be read. {advice}</source>
      <translation>수식 "{formula}"을(를) 읽을 수 없습니다. {advice}</translation>
    </message>
    <message>
      <source>the record</source>
      <translation>기록</translation>
    </message>
    <message>
      <source>about once in {years:g} years</source>
      <translation>약 {years:g}년에 한 번</translation>
    </message>
    <message>
      <source>less than once in {years} years</source>
      <translation>{years}년에 한 번보다 드물게</translation>
    </message>
    <message>
      <source>in most years</source>
      <translation>거의 해마다</translation>
    </message>
    <message>
      <source>The storm's rarest part is its {depth:.0f} mm in {duration}. By the record's {count} years, that comes {often}.</source>
      <translation>이 강우에서 가장 드문 부분은 {duration} 동안의 {depth:.0f} mm입니다. {count}년의 기록으로 보면 이는 {often} 옵니다.</translation>
    </message>
    <message>
      <source>Rain in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The return period is {period:g} years. It must be above 1, and a record of {count} years tells nothing beyond {longest:,}. For a longer one, give an IDF table.</source>
      <translation>재현 기간이 {period:g}년입니다. 1보다 커야 하며, {count}년의 기록으로는 {longest:,}년 너머를 알 수 없습니다. 더 긴 기간에는 IDF 표를 지정하세요.</translation>
    </message>
    <message>
      <source>Return periods need {fewest} whole years of rain, and the record has {count}.</source>
      <translation>재현 기간에는 온전한 {fewest}년의 강우가 필요한데, 기록에는 {count}년이 있습니다.</translation>
    </message>
    <message>
      <source>Give a longer record, or an IDF table.</source>
      <translation>더 긴 기록이나 IDF 표를 지정하세요.</translation>
    </message>
    <message>
      <source>Return periods are Gumbel's, fitted to the maxima of {count} years.</source>
      <translation>재현 기간은 {count}년의 최대값에 맞춘 굼벨 분포입니다.</translation>
    </message>
    <message>
      <source>The wettest 24 hours are taken to hold {more:.0%} more than the wettest day. A daily record says nothing of shorter bursts, which can fail more ground.</source>
      <translation>가장 많은 24시간 강우는 가장 많은 일 강우보다 {more:.0%} 많다고 봅니다. 일 단위 기록으로는 더 많은 지반을 파괴할 수 있는 짧은 호우를 알 수 없습니다.</translation>
    </message>
    <message>
      <source>Left out for their gaps: {years}.</source>
      <translation>결측으로 제외한 해: {years}.</translation>
    </message>
    <message>
      <source>the Bureau of Meteorology's IFD table</source>
      <translation>호주 기상청의 IFD 표</translation>
    </message>
    <message>
      <source>noaa atlas 14</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the intensity in mm/h from t_min or t_h and, with return_period_y, T. Use + - * / ^, ln, log10, sqrt and exp, as in 900 * T^0.2 / (t_min + 12)^0.7.</source>
      <translation>t_min 또는 t_h와, return_period_y가 있으면 T를 써서 강우강도를 mm/h로 지정하세요. 900 * T^0.2 / (t_min + 12)^0.7처럼 + - * / ^, ln, log10, sqrt, exp를 사용하세요.</translation>
    </message>
    <message>
      <source>In idf_formula "{formula}", the intensity rises as the duration grows. It must give mm/h. If it gives the depth in mm, write "{as_intensity}".</source>
      <translation>idf_formula "{formula}"에서 지속시간이 길수록 강도가 커집니다. 식은 mm/h를 주어야 합니다. 강우량(mm)을 주는 식이면 "{as_intensity}"(으)로 쓰세요.</translation>
    </message>
    <message>
      <source>{name} has the return periods {known}. Choose one with return_period_y.</source>
      <translation>{name}의 재현기간은 {known}입니다. return_period_y로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>return_period_y is {period:g}, but {name} has only {known} years.</source>
      <translation>return_period_y가 {period:g}이지만 {name}에는 {known}년만 있습니다.</translation>
    </message>
    <message>
      <source>the rain is "{cells}"; it must be a number above 0.</source>
      <translation>강우량이 "{cells}"입니다. 0보다 큰 숫자여야 합니다.</translation>
    </message>
    <message>
      <source>{place} repeats the duration {duration} with other rain.</source>
      <translation>{place}에서 지속시간 {duration}이(가) 다른 강우량으로 반복됩니다.</translation>
    </message>
    <message>
      <source>{table} needs two or more durations, each with rain for every return period.</source>
      <translation>{table}에는 지속시간이 둘 이상 있어야 하며, 각각 모든 재현기간의 강우량이 필요합니다.</translation>
    </message>
    <message>
      <source>{table}, read in {unit}</source>
      <translation>{table}, {unit} 단위로 읽음</translation>
    </message>
    <message>
      <source>{table}: rain in {unit}.</source>
      <translation>{table}: 강우 단위는 {unit}입니다.</translation>
    </message>
    <message>
      <source>Layout: {agency}.</source>
      <translation>자료 형식: {agency}.</translation>
    </message>
    <message>
      <source>{table} needs a header, then a row for each duration with its rain.</source>
      <translation>{table}에는 머리글과, 그 아래에 지속시간별 강우량 행이 필요합니다.</translation>
    </message>
    <message>
      <source>{place} begins a second table. Keep only the one that you want.</source>
      <translation>{place}에서 두 번째 표가 시작됩니다. 필요한 것 하나만 남기세요.</translation>
    </message>
    <message>
      <source>The first of its {count} tables is used. The others are bounds, errors or future climates.</source>
      <translation>표 {count}개 중 첫 번째를 사용합니다. 나머지는 상·하한, 오차 또는 미래 기후 자료입니다.</translation>
    </message>
    <message>
      <source>the duration "{text}" gives no unit. Name its column duration_min or duration_h.</source>
      <translation>지속시간 "{text}"에 단위가 없습니다. 열 이름을 duration_min 또는 duration_h로 지정하세요.</translation>
    </message>
    <message>
      <source>the duration is "{text}"; it must be above 0, and within years.</source>
      <translation>지속시간이 "{text}"입니다. 0보다 크고 수년 이내여야 합니다.</translation>
    </message>
    <message>
      <source>{name}: "{text}" names no return period. Head each column with its years.</source>
      <translation>{name}: "{text}"은(는) 재현기간을 나타내지 않습니다. 각 열의 머리글에 재현기간(년)을 쓰세요.</translation>
    </message>
    <message>
      <source>{name}: "{text}" is no chance of exceedance in a year. Write it as 1 %, or give years.</source>
      <translation>{name}: "{text}"은(는) 연초과확률이 아닙니다. 1 %처럼 쓰거나 연수로 지정하세요.</translation>
    </message>
    <message>
      <source>{name} does not give one unit for its rain. Set units, such as mm, mm/h or in.</source>
      <translation>{name}의 강우 단위가 하나로 정해져 있지 않습니다. units를 설정하세요(예: mm, mm/h, in).</translation>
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
      <source>{what}: {fault}, at {at}. Check that row, and whether units should be mm or mm/h.</source>
      <translation>{what}: {at}에서 {fault}. 해당 행을 확인하고, units가 mm와 mm/h 중 어느 것이어야 하는지 확인하세요.</translation>
    </message>
    <message>
      <source>{what}: a longer return period has less rain than a shorter one. Check the columns.</source>
      <translation>{what}: 긴 재현기간의 강우량이 짧은 재현기간보다 적습니다. 열을 확인하세요.</translation>
    </message>
    <message>
      <source>A design storm needs exactly one of depth_mm, idf and idf_formula.</source>
      <translation>설계강우에는 depth_mm, idf, idf_formula 중 정확히 하나가 필요합니다.</translation>
    </message>
    <message>
      <source>In a design storm, units is only for an idf table. Give depth_mm in mm, or a formula in mm/h.</source>
      <translation>설계강우에서 units는 idf 표에만 쓰입니다. depth_mm는 mm로, 강우강도식은 mm/h로 지정하세요.</translation>
    </message>
    <message>
      <source>In a design storm, column only chooses among the patterns of a curve. Leave it out.</source>
      <translation>설계 강우에서 column은 곡선의 패턴을 고를 때만 씁니다. 빼세요.</translation>
    </message>
    <message>
      <source>The storm: duration_h is missing. Give its length.</source>
      <translation>호우: duration_h가 없습니다. 지속시간을 지정하세요.</translation>
    </message>
    <message>
      <source>Pattern: {pattern}.</source>
      <translation>패턴: {pattern}.</translation>
    </message>
    <message>
      <source>Design storm: {shape}, in steps of {duration}</source>
      <translation>설계강우: {shape}, {duration} 간격</translation>
    </message>
    <message>
      <source>, return period {return_period_y:g} years.</source>
      <translation>, 재현기간 {return_period_y:g}년.</translation>
    </message>
    <message>
      <source>The storm has {depth:,.0f} mm in {duration}, more than has ever been measured. Check its depth, duration, units and scale.</source>
      <translation>이 호우는 {duration} 동안 {depth:,.0f} mm로, 역대 관측 기록을 넘습니다. 강우량, 지속시간, 단위, 배율을 확인하세요.</translation>
    </message>
    <message>
      <source>shape is {shape}; it must be one of {choices}.</source>
      <translation>shape가 {shape}입니다. {choices} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>shape = "curve" and the file curve go together. Give both, or neither.</source>
      <translation>shape = "curve"와 curve 파일은 함께 써야 합니다. 둘 다 지정하거나 둘 다 생략하세요.</translation>
    </message>
    <message>
      <source>An alternating block storm needs idf or idf_formula, in place of depth_mm.</source>
      <translation>교호블록 호우에는 depth_mm 대신 idf 또는 idf_formula가 필요합니다.</translation>
    </message>
    <message>
      <source>step_min is {step_min:g}, but the table begins at {duration}.</source>
      <translation>step_min이 {step_min:g}이지만 표는 {duration}부터 시작합니다.</translation>
    </message>
    <message>
      <source>duration_h is {hours:g}, but {relation} covers only {duration} to {other_duration}.</source>
      <translation>duration_h가 {hours:g}이지만 {relation}의 범위는 {duration}~{other_duration}뿐입니다.</translation>
    </message>
    <message>
      <source>At {duration}, {relation} gives no rain, or less than for a shorter time. Check it, or shorten the storm.</source>
      <translation>{duration}에서 {relation}의 강우량이 없거나 더 짧은 지속시간의 값보다 적습니다. 이를 확인하거나 호우의 지속시간을 줄이세요.</translation>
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
      <source>Only one of {calendar} and the rain has dates, so they cannot be lined up.</source>
      <translation>{calendar}과(와) 강우 중 한쪽에만 날짜가 있어 시간을 맞출 수 없습니다.</translation>
    </message>
    <message>
      <source>[evaporation] needs just one of {names}; it has {count}.</source>
      <translation>[evaporation]에는 {names} 중 하나만 필요합니다. 현재: {count}.</translation>
    </message>
    <message>
      <source>Evaporation from temperature needs dates, and {calendar} has none.</source>
      <translation>기온으로 증발산을 구하려면 날짜가 필요한데 {calendar}에는 없습니다.</translation>
    </message>
    <message>
      <source>Evaporation from temperature needs [evaporation] latitude_deg, or a DEM with a CRS.</source>
      <translation>기온으로 증발산을 구하려면 [evaporation] latitude_deg 또는 좌표계가 있는 DEM이 필요합니다.</translation>
    </message>
    <message>
      <source>{title}, by Oudin's formula at {latitude_deg:.1f}°,</source>
      <translation>{title}(위도 {latitude_deg:.1f}°, Oudin 식)</translation>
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
      <source>potential_mm_day has {count} values; give one, or one for each month.</source>
      <translation>potential_mm_day의 값이 {count}개입니다. 하나만, 또는 월마다 하나씩 주세요.</translation>
    </message>
    <message>
      <source>potential_mm_day by month needs rain with dates. Give one value.</source>
      <translation>월별 potential_mm_day에는 날짜가 있는 강우가 필요합니다. 값을 하나만 주세요.</translation>
    </message>
    <message>
      <source>{origin} has no values in the period of the rain, so nothing evaporates.</source>
      <translation>{origin}에는 강우 기간의 값이 없어 증발산이 일어나지 않습니다.</translation>
    </message>
    <message>
      <source>Evaporation: {origin} asks for {total:,.1f} mm</source>
      <translation>증발산: {origin}에 따른 잠재량은 {total:,.1f} mm입니다</translation>
    </message>
    <message>
      <source>, warm-up included</source>
      <translation>, 선행 강우 포함</translation>
    </message>
    <message>
      <source>It has no values for {duration}, in which nothing evaporates.</source>
      <translation>{duration} 동안은 값이 없어 증발산이 일어나지 않습니다.</translation>
    </message>
    <message>
      <source>{title} is named as rain. Choose the column of potential evaporation.</source>
      <translation>{title}은(는) 강우를 뜻하는 이름입니다. 잠재 증발산량 열을 선택하세요.</translation>
    </message>
    <message>
      <source>{title} is mostly negative. Give evaporation as a positive depth.</source>
      <translation>{title}은(는) 대부분 음수입니다. 증발산량은 양수로 주세요.</translation>
    </message>
    <message>
      <source>{title}, read in {unit}, gives {daily:,.0f} mm in a day, which no climate evaporates. If it is a rate or in another unit, name that in its header, as in pet (mm/day).</source>
      <translation>{title}을(를) {unit} 단위로 읽으면 하루 {daily:,.0f} mm인데, 어떤 기후에서도 불가능한 증발산량입니다. 속도이거나 다른 단위라면 pet (mm/day)처럼 머리글에 적으세요.</translation>
    </message>
    <message>
      <source>{title} reaches {most:g}, which is no air temperature in °C. If it is °F, name that.</source>
      <translation>{title}의 값이 {most:g}에 이르는데, 이는 °C 기온일 수 없습니다. °F라면 머리글에 적으세요.</translation>
    </message>
    <message>
      <source>{table}: column {title}</source>
      <translation>{table}: {title} 열</translation>
    </message>
    <message>
      <source>"{cell}" is not a number. Leave a missing value blank.</source>
      <translation>"{cell}"은(는) 숫자가 아닙니다. 결측값은 비워 두세요.</translation>
    </message>
    <message>
      <source>{title} holds no values.</source>
      <translation>{title}에 값이 없습니다.</translation>
    </message>
    <message>
      <source>The events</source>
      <translation>강우사상</translation>
    </message>
    <message>
      <source>date_order is {date_order}; it must be dmy, mdy or ymd.</source>
      <translation>date_order가 {date_order}입니다. dmy, mdy, ymd 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>tip_mm is {tip_mm:g}; gauges tip at 0.001 to 10 mm, most often at 0.2, 0.254 or 0.5.</source>
      <translation>tip_mm가 {tip_mm:g}입니다. 우량계의 1회 전도량은 0.001~10 mm이며 대개 0.2, 0.254 또는 0.5입니다.</translation>
    </message>
    <message>
      <source>time_marks is {time_marks}; it must be start, middle or end.</source>
      <translation>time_marks가 {time_marks}입니다. start, middle, end 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>Layout: {product}.</source>
      <translation>자료 형식: {product}.</translation>
    </message>
    <message>
      <source>{name} has no values over the DEM in that period. Check its place and CRS.</source>
      <translation>{name}에는 해당 기간에 DEM 영역의 값이 없습니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>{name} lacks {holes:,} values over the DEM. Each gets the mean of the others at its time, or its own rain on either side if that is more.</source>
      <translation>{name}에는 DEM 위의 값 {holes:,}개가 없습니다. 각각 그 시각의 다른 값의 평균을 쓰되, 자신의 앞뒤 강우가 더 많으면 그것을 씁니다.</translation>
    </message>
    <message>
      <source>{name}: {last} bands in {unit}{words}. Totals over the DEM run from {sums:.1f} to {other_sums:.1f} mm. The figures below are means.</source>
      <translation>{name}: 밴드 {last}개, 단위 {unit}{words}. DEM 영역의 총강우량은 {sums:.1f}~{other_sums:.1f} mm입니다. 아래 수치는 평균값입니다.</translation>
    </message>
    <message>
      <source>, as a running total</source>
      <translation>, 누적값</translation>
    </message>
    <message>
      <source>{name} misses the DEM: it spans {span}. Check its place and CRS.</source>
      <translation>{name}이(가) DEM과 겹치지 않습니다. 범위는 {span}입니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>{name} is in {text}, which is no unit of rain. If it is rain, set units.</source>
      <translation>{name}의 단위 {text}은(는) 강우 단위가 아닙니다. 강우가 맞다면 units를 설정하세요.</translation>
    </message>
    <message>
      <source>{name} gives no unit. Set units, such as mm for the depth in each band, or mm/h.</source>
      <translation>{name}에 단위가 없습니다. units를 설정하세요(예: 밴드별 강우량이면 mm, 또는 mm/h).</translation>
    </message>
    <message>
      <source>The rain in {name} hardly ever falls from band to band, so it may be a running total. Set cumulative to true or false.</source>
      <translation>{name}의 강우량은 밴드가 바뀌어도 거의 줄지 않으므로 누적값일 수 있습니다. cumulative를 true 또는 false로 설정하세요.</translation>
    </message>
    <message>
      <source>The total starts again from zero every day at {reset:02}:00.</source>
      <translation>누적값은 매일 {reset:02}:00에 0부터 다시 시작합니다.</translation>
    </message>
    <message>
      <source>The first band is taken as the total's starting point, not as rain.</source>
      <translation>첫 밴드는 강우가 아니라 누적값의 시작점으로 간주합니다.</translation>
    </message>
    <message>
      <source>{name}, read in {unit}, gives {depth:,.0f} mm in the {duration} to {time}, more than has ever been measured. Check units, and the file's nodata.</source>
      <translation>{name}을(를) {unit} 단위로 읽으면 {time}까지 {duration} 동안 {depth:,.0f} mm로, 역대 관측 기록을 넘습니다. units와 파일의 nodata를 확인하세요.</translation>
    </message>
    <message>
      <source>x {longitude:.6g} to {other_longitude:.6g} and y {latitude:.6g} to {other_latitude:.6g}</source>
      <translation>x {longitude:.6g}~{other_longitude:.6g}, y {latitude:.6g}~{other_latitude:.6g}</translation>
    </message>
    <message>
      <source>{name} does not say where it lies: it has neither a georeference nor longitudes and latitudes. Georeference it, or fetch it with its coordinates.</source>
      <translation>{name}의 위치를 알 수 없습니다. 지리참조도 경위도도 없습니다. 지리참조를 하거나 좌표를 포함해 다시 받으세요.</translation>
    </message>
    <message>
      <source>{name} is in degrees, and the DEM has no CRS to find it by. Set [terrain] crs.</source>
      <translation>{name}은(는) 도 단위인데 DEM에 좌표계가 없어 위치를 찾을 수 없습니다. [terrain] crs를 지정하세요.</translation>
    </message>
    <message>
      <source>Only one of {name} and the DEM has a CRS; they are taken to share it.</source>
      <translation>{name}과(와) DEM 중 하나에만 좌표계가 있어 같은 좌표계로 간주합니다.</translation>
    </message>
    <message>
      <source>{name} has its time after a longitude or latitude. Save it with the time as first dimension.</source>
      <translation>{name}의 시간 차원이 경도 또는 위도 뒤에 있습니다. 시간을 첫 번째 차원으로 하여 저장하세요.</translation>
    </message>
    <message>
      <source>{source} is square and uneven, so it does not show which of its sides runs east. Fetch an area that is not square.</source>
      <translation>{source}은(는) 정사각형이고 값이 고르지 않아 어느 변이 동서 방향인지 알 수 없습니다. 정사각형이 아닌 영역으로 받으세요.</translation>
    </message>
    <message>
      <source>TRMM, daily</source>
      <translation>TRMM, 일 단위</translation>
    </message>
    <message>
      <source>{name} has {count:,} files; the limit is {most_rain_files:,}.</source>
      <translation>{name}에 파일이 {count:,}개 있습니다. 한도는 {most_rain_files:,}개입니다.</translation>
    </message>
    <message>
      <source>{name} holds no rasters. Give a folder of GeoTIFF, NetCDF or GRIB files, and unpack any .bz2.</source>
      <translation>{name}에 래스터가 없습니다. GeoTIFF, NetCDF, GRIB 파일이 든 폴더를 지정하고, .bz2는 압축을 푸세요.</translation>
    </message>
    <message>
      <source>{source} has {most_bands:,} bands or more. Cut it to the period needed.</source>
      <translation>{source}에 밴드가 {most_bands:,}개 이상 있습니다. 필요한 기간만 남기고 잘라 내세요.</translation>
    </message>
    <message>
      <source>{source} holds no sum of precipitation. Fetch the later steps.</source>
      <translation>{source}에 누적 강수량이 없습니다. 이후 예측 시각의 파일을 받으세요.</translation>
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
      <source>{source} has {fault} than {other_source}. Keep one product and area in {name}.</source>
      <translation>{source}은(는) {other_source}과(와) {fault}을(를) 사용합니다. {name}에는 한 가지 자료와 영역만 두세요.</translation>
    </message>
    <message>
      <source>{source} holds {likely}, and does not show which is the rain. Name one, as "{path}{layer_mark}NAME".</source>
      <translation>{source}에 {likely}이(가) 있으나 어느 것이 강우인지 알 수 없습니다. "{path}{layer_mark}NAME" 형식으로 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>total precip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{source} holds {kinds}, which is not rain. Fetch the precipitation instead.</source>
      <translation>{source}에 담긴 {kinds}은(는) 강우가 아닙니다. 대신 강수량 자료를 받으세요.</translation>
    </message>
    <message>
      <source>{source} mixes {rain}. Keep one of them.</source>
      <translation>{source}에 {rain}이(가) 섞여 있습니다. 그중 하나만 남기세요.</translation>
    </message>
    <message>
      <source>{stack} has several bands for {time}. Keep one run, level or ensemble member.</source>
      <translation>{stack}에 {time}의 밴드가 여러 개 있습니다. 하나의 실행, 고도 또는 앙상블 멤버만 남기세요.</translation>
    </message>
    <message>
      <source>The intervals of {name} overlap at {time}, so they repeat each other's rain. Keep bands that follow each other.</source>
      <translation>{name}의 시간 구간이 {time}에서 겹쳐 강우가 중복됩니다. 차례로 이어지는 밴드만 남기세요.</translation>
    </message>
    <message>
      <source>The file gives the start and end of each band.</source>
      <translation>파일에 각 밴드의 시작과 끝이 나와 있습니다.</translation>
    </message>
    <message>
      <source>{name} has one band, which does not say how long its rain lasted. Set grid_step_min.</source>
      <translation>{name}에는 밴드가 하나뿐이어서 강우 지속시간을 알 수 없습니다. grid_step_min을 설정하세요.</translation>
    </message>
    <message>
      <source>Each time marks the {marks} of its interval.</source>
      <translation>각 시각은 해당 구간의 {marks} 시점을 나타냅니다.</translation>
    </message>
    <message>
      <source>The names in {name} are taken to give the ends of their intervals. If not, set time_marks.</source>
      <translation>{name}의 이름은 각 구간의 끝 시각을 나타내는 것으로 간주합니다. 그렇지 않다면 time_marks를 설정하세요.</translation>
    </message>
    <message>
      <source>{odd} gives no time like those of the other files in {name}. Name each as rain_2022-08-08.tif or rain_20220808T2100.tif, or choose the files with a pattern such as rain_*.tif.</source>
      <translation>{odd}에는 {name}의 다른 파일과 같은 형식의 시각이 없습니다. 각 파일 이름을 rain_2022-08-08.tif나 rain_20220808T2100.tif처럼 짓거나, rain_*.tif 같은 패턴으로 파일을 선택하세요.</translation>
    </message>
    <message>
      <source>{name} does not give a time for every band. Set grid_step_min, the minutes that each covers, or put times such as 2022-08-08T21:00 in the bands' descriptions.</source>
      <translation>{name}에 시각이 없는 밴드가 있습니다. 각 밴드의 시간 길이(분)인 grid_step_min을 설정하거나, 밴드 설명에 2022-08-08T21:00 같은 시각을 넣으세요.</translation>
    </message>
    <message>
      <source>{name} has several dates in its name. Name each file for the one day that it holds.</source>
      <translation>{name}의 이름에 날짜가 여러 개 있습니다. 각 파일 이름에는 그 파일에 담긴 하루의 날짜만 쓰세요.</translation>
    </message>
    <message>
      <source>{name} has a model's calendar, {calendar}. Convert it to real dates.</source>
      <translation>{name}은(는) 모델용 달력({calendar})을 사용합니다. 실제 날짜로 변환하세요.</translation>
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
      <source>A GeoTIFF, NetCDF or GRIB file with a band for each time; or a folder, zip or pattern of dated files.</source>
      <translation>시각마다 밴드가 있는 GeoTIFF, NetCDF, GRIB 파일, 또는 날짜가 붙은 파일의 폴더, zip, 패턴입니다.</translation>
    </message>
    <message>
      <source>A gauge's record, as text or .xlsx, or Open-Meteo's JSON.</source>
      <translation>텍스트나 .xlsx 형식의 우량계 기록, 또는 Open-Meteo의 JSON입니다.</translation>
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
      <translation>지속 시간</translation>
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
      <source>Chooses from the IDF table or formula. With a long record and a duration, it gives the design storm of that record. For other rain it is only a label.</source>
      <translation>IDF 표나 식에서 고릅니다. 긴 기록과 지속 시간이 있으면 그 기록의 설계 강우가 됩니다. 다른 강우에서는 이름표일 뿐입니다.</translation>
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
      <source>Dry weather after the storm, in which late failures show. By default it lasts until no FS near failure is falling, and at most a week.</source>
      <translation>늦게 일어나는 파괴가 드러나는, 호우 뒤의 무강우 기간. 기본값은 파괴에 가까운 안전율이 더 떨어지지 않을 때까지이며 최대 일주일입니다.</translation>
    </message>
    <message>
      <source>Warm-up</source>
      <translation>예비 계산 기간</translation>
    </message>
    <message>
      <source>The record's rain for so long before the storm wets the soil, and is not mapped. By default 28 for an event or a start.</source>
      <translation>호우 전 이 기간의 강우가 흙을 적시며, 지도로 만들지는 않습니다. 호우 번호나 시작 시각을 지정하면 기본값은 28입니다.</translation>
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
      <source>The name or number of the rain's column, or a curve's pattern.</source>
      <translation>강우 열의 이름이나 번호, 또는 곡선의 패턴입니다.</translation>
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
      <source>{name} must hold 1 to {most_gauges} gauges, each a single point.</source>
      <translation>{name}에는 각각 단일 포인트인 우량계가 1~{most_gauges}개 있어야 합니다.</translation>
    </message>
    <message>
      <source>{name}: gauge {labels} stands where another does.</source>
      <translation>{name}: 우량계 {labels}의 위치가 다른 우량계와 같습니다.</translation>
    </message>
    <message>
      <source>In {name}, two gauges have the same record. Give each a file, station or column.</source>
      <translation>{name}에서 두 우량계의 기록이 같습니다. 각각에 file, station 또는 column을 지정하세요.</translation>
    </message>
    <message>
      <source>Gauge {labels} has no record for {duration}. It gets {depths:.1f} mm from the other gauges, by inverse distance, or from its own readings on either side.</source>
      <translation>우량계 {labels}에는 {duration} 동안 기록이 없습니다. 다른 우량계의 역거리 가중 또는 자신의 앞뒤 측정값으로 {depths:.1f} mm를 채웁니다.</translation>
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
      <source>{name}: by {how}. Totals in mm: {totals}. The figures below are means over the DEM.</source>
      <translation>{name}: {how} 방식. 총강우량(mm): {totals}. 아래 수치는 DEM 영역의 평균값입니다.</translation>
    </message>
    <message>
      <source>{name}: gauge {label} has no file. Add a column file, or give [rain] file.</source>
      <translation>{name}: 우량계 {label}에 파일이 없습니다. file 열을 추가하거나 [rain] file을 지정하세요.</translation>
    </message>
    <message>
      <source>{asked} For one gauge, give it in a column {setting} of {name}.</source>
      <translation>{asked} 우량계별로 지정하려면 {name}의 {setting} 열에 입력하세요.</translation>
    </message>
    <message>
      <source>The records of the gauges {labels} and {odd} cannot be lined up: only one has dates, or only one has a time zone.</source>
      <translation>우량계 {labels}과(와) {odd}의 기록은 시각을 맞출 수 없습니다. 한쪽에만 날짜가 있거나 한쪽에만 시간대가 있습니다.</translation>
    </message>
    <message>
      <source>The record of gauge {early} ends before that of {late} begins.</source>
      <translation>우량계 {early}의 기록이 {late}의 기록이 시작되기 전에 끝납니다.</translation>
    </message>
    <message>
      <source>{name}: gauge {labels} is {away:,.0f} km from the DEM. Check its coordinates; x and y must be in the DEM's CRS.</source>
      <translation>{name}: 우량계 {labels}이(가) DEM에서 {away:,.0f} km 떨어져 있습니다. 좌표를 확인하세요. x와 y는 DEM의 좌표계를 따라야 합니다.</translation>
    </message>
    <message>
      <source>The nearest gauge of {name} is {away:.0f} km from the DEM.</source>
      <translation>{name}에서 가장 가까운 우량계가 DEM에서 {away:.0f} km 떨어져 있습니다.</translation>
    </message>
    <message>
      <source>hour {seconds:g}</source>
      <translation>{seconds:g}시간 경과 시점</translation>
    </message>
    <message>
      <source>{name} has no dates, so {key} must be a number of hours, not {text}.</source>
      <translation>{name}에 날짜가 없으므로 {key}은(는) {text}이(가) 아니라 시간 수여야 합니다.</translation>
    </message>
    <message>
      <source>{key} is {text}; write it as "2022-08-08" or "2022-08-08 21:00".</source>
      <translation>{key}이(가) {text}입니다. "2022-08-08" 또는 "2022-08-08 21:00"처럼 쓰세요.</translation>
    </message>
    <message>
      <source>{key} has a time zone, but {name} names none. Give {key} in the file's own time.</source>
      <translation>{key}에는 시간대가 있지만 {name}에는 없습니다. {key}을(를) 파일의 시각 기준으로 지정하세요.</translation>
    </message>
    <message>
      <source>{name} runs from {first} to {last}</source>
      <translation>{name}의 범위는 {first}부터 {last}까지입니다</translation>
    </message>
    <message>
      <source>{since} to {until}</source>
      <translation>{since}부터 {until}까지</translation>
    </message>
    <message>
      <source>{record}; start and end leave none of it ({asked}).</source>
      <translation>{record}. start와 end 사이에 남는 기록이 없습니다({asked}).</translation>
    </message>
    <message>
      <source>{record}, and so misses part of the period {asked}. Change start or end.</source>
      <translation>{record}. 따라서 기간 {asked}의 일부가 빠집니다. start 또는 end를 변경하세요.</translation>
    </message>
    <message>
      <source>{record}, so only that part of the period asked for is used.</source>
      <translation>{record}. 따라서 요청한 기간 중 그 부분만 사용합니다.</translation>
    </message>
    <message>
      <source>Yearly rate: {yearly_mm:,.0f} mm</source>
      <translation>연 환산 강우량: {yearly_mm:,.0f} mm</translation>
    </message>
    <message>
      <source>, if it rained like this all year.</source>
      <translation>, 1년 내내 이렇게 내린다고 가정한 값입니다.</translation>
    </message>
    <message>
      <source>Period: {time} to {other_time} ({duration}).</source>
      <translation>기간: {time}~{other_time} ({duration}).</translation>
    </message>
    <message>
      <source>Total: {depth:.1f} mm. Peak: {other_depth:g} mm in the {duration} to {time}.</source>
      <translation>총강우량: {depth:.1f} mm. 첨두: {time}까지 {duration} 동안 {other_depth:g} mm.</translation>
    </message>
    <message>
      <source>Gaps: none found.</source>
      <translation>결측: 없음.</translation>
    </message>
    <message>
      <source>{name} gives {total:,.0f} mm in {duration}</source>
      <translation>{name}의 강우량은 {duration} 동안 {total:,.0f} mm입니다</translation>
    </message>
    <message>
      <source>{fact}, which is beyond even the wettest climates. Check units, and whether the values are a running total (cumulative).</source>
      <translation>{fact}. 이는 비가 가장 많은 기후도 넘어서는 양입니다. units와, 값이 누적값(cumulative)인지 확인하세요.</translation>
    </message>
    <message>
      <source>{fact}, which only deserts get. Check units: the values may be in inches, cm or m.</source>
      <translation>{fact}. 이는 사막에서나 나타나는 양입니다. units를 확인하세요. 값이 인치, cm 또는 m 단위일 수 있습니다.</translation>
    </message>
    <message>
      <source>They are taken as dry</source>
      <translation>결측 구간은 무강우로 간주합니다</translation>
    </message>
    <message>
      <source>They get {depth:.1f} mm from the readings on either side</source>
      <translation>앞뒤 측정값으로 {depth:.1f} mm를 채웁니다</translation>
    </message>
    <message>
      <source>{name} has gaps (blank or missing values, or absent rows): {count}, {duration} in all, the longest from {time} to {other_time}. {treatment}; if more rain fell, slopes will look safer than they are.</source>
      <translation>{name}에 결측(빈 값, 결측값 또는 빠진 행)이 있습니다: {count}개, 모두 {duration}, 가장 긴 것은 {time}부터 {other_time}까지. {treatment}. 비가 더 왔다면 사면이 실제보다 안전해 보입니다.</translation>
    </message>
    <message>
      <source>ASOS airport reports</source>
      <translation>ASOS 공항 관측 보고</translation>
    </message>
    <message>
      <source>{table} holds no rain amounts: column {title} is never above 0, as at airports outside the USA, whose reports give none. Use a gauge of the national weather service, or a rain grid.</source>
      <translation>{table}에는 강우량이 없습니다. 강우량을 보고하지 않는 미국 밖의 공항처럼 {title} 열이 0을 넘지 않습니다. 기상청 우량계나 강우 격자를 쓰세요.</translation>
    </message>
    <message>
      <source>the Iowa Environmental Mesonet's hourly precipitation</source>
      <translation>Iowa Environmental Mesonet의 시간 강수량</translation>
    </message>
    <message>
      <source>{table}, row {number} is not a line of GHCN-Daily. Fetch the file again.</source>
      <translation>{table}의 {number}행은 GHCN-Daily 형식이 아닙니다. 파일을 다시 받으세요.</translation>
    </message>
    <message>
      <source>{table} has the layout of GHCN-Daily, but no rain (PRCP). Choose another station.</source>
      <translation>{table}은(는) GHCN-Daily 형식이지만 강우(PRCP)가 없습니다. 다른 관측소를 선택하세요.</translation>
    </message>
    <message>
      <source>Values that failed NOAA's checks, and count as gaps: {failed}.</source>
      <translation>NOAA의 품질 검사를 통과하지 못해 결측으로 처리한 값: {failed}.</translation>
    </message>
    <message>
      <source>{table} holds the rain of one moment only. Fetch hourly=precipitation.</source>
      <translation>{table}에는 한 시점의 강우만 있습니다. hourly=precipitation으로 받으세요.</translation>
    </message>
    <message>
      <source>{table} joins replies with different columns. Keep one in the file.</source>
      <translation>{table}에 열이 서로 다른 응답이 합쳐져 있습니다. 하나만 남기세요.</translation>
    </message>
    <message>
      <source>Of its {count} tables of rain, the one in steps of {step} is read.</source>
      <translation>강우 표 {count}개 중 {step} 간격의 표를 읽었습니다.</translation>
    </message>
    <message>
      <source>{table} joins replies for different places or time zones. Keep one.</source>
      <translation>{table}에 장소나 시간대가 다른 응답이 합쳐져 있습니다. 하나만 남기세요.</translation>
    </message>
    <message>
      <source>{table} holds several places: {places}. Choose one by its number with the station setting.</source>
      <translation>{table}에 여러 장소가 있습니다: {places}. station 설정에 번호로 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>{table}: in Open-Meteo's forecasts, though not in its archive, rain leaves out the showers. Use its precipitation, which has both.</source>
      <translation>{table}: Open-Meteo 예보의 rain에는 소나기가 빠져 있습니다(과거 자료는 포함). 둘 다 포함하는 precipitation을 쓰세요.</translation>
    </message>
    <message>
      <source>{name} is not whole JSON ({error}). Fetch it again.</source>
      <translation>{name}은(는) 온전한 JSON이 아닙니다({error}). 다시 받으세요.</translation>
    </message>
    <message>
      <source>{name} holds no rain, but the reply "{reason}". Correct the request, and fetch it again.</source>
      <translation>{name}에는 강우 대신 "{reason}" 응답이 있습니다. 요청을 고쳐 다시 받으세요.</translation>
    </message>
    <message>
      <source>{name} is JSON, but not a series from Open-Meteo. Fetch hourly=precipitation there, or save the times and the rain as CSV.</source>
      <translation>{name}은(는) JSON이지만 Open-Meteo의 시계열이 아닙니다. hourly=precipitation으로 받거나 시각과 강우를 CSV로 저장하세요.</translation>
    </message>
    <message>
      <source>{name} has {count} values of {key} for {times} times. Fetch it again.</source>
      <translation>{name}에는 시각 {times}개에 대해 {key} 값이 {count}개 있습니다. 다시 받으세요.</translation>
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
      <source>The rain alone is blank on {count} days, so the precipitation is read, which includes snow.</source>
      <translation>강우 열이 {count}일 동안 비어 있어, 눈을 포함한 강수량을 읽었습니다.</translation>
    </message>
    <message>
      <source>precipitacao total,? horari[oa].*</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table} holds {names}, which is not rain. Fetch the precipitation instead.</source>
      <translation>{table}에 담긴 {names}은(는) 강우가 아닙니다. 대신 강수량 자료를 받으세요.</translation>
    </message>
    <message>
      <source>{table} holds the quantities {names}. Keep only the rain's rows.</source>
      <translation>{table}에 {names} 관측 요소가 있습니다. 강우 행만 남기세요.</translation>
    </message>
    <message>
      <source>{table} holds several stations: {known}. Choose one with the station setting.</source>
      <translation>{table}에 관측소가 여러 개 있습니다: {known}. station 설정으로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>(another station)</source>
      <translation>(다른 관측소)</translation>
    </message>
    <message>
      <source>{table} has no station {station}.</source>
      <translation>{table}에 {station} 관측소가 없습니다.</translation>
    </message>
    <message>
      <source>It holds {known}.</source>
      <translation>들어 있는 항목은 {known}입니다.</translation>
    </message>
    <message>
      <source>It names none.</source>
      <translation>명시된 관측소가 없습니다.</translation>
    </message>
    <message>
      <source>{name} has the layout of {known}, but no rain. Fetch the precipitation instead.</source>
      <translation>{name}은(는) {known} 형식이지만 강우가 없습니다. 대신 강수량 자료를 받으세요.</translation>
    </message>
    <message>
      <source>{name} has no single column {wanted}. Its columns are {title}.</source>
      <translation>{name}에서 {wanted} 열을 하나로 특정할 수 없습니다. 열 목록: {title}.</translation>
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
      <source>{name} {fault}: {title}. Choose one with the column setting.</source>
      <translation>{name} {fault}: {title}. column 설정으로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>{table} has no rows of numbers below its header.</source>
      <translation>{table}의 머리글 아래에 숫자 행이 없습니다.</translation>
    </message>
    <message>
      <source>{table} has no rows of numbers. It needs a column of times and a column of rain.</source>
      <translation>{table}에 숫자 행이 없습니다. 시각 열과 강우 열이 필요합니다.</translation>
    </message>
    <message>
      <source>{place} begins a second table. Keep one table in the file.</source>
      <translation>{place}에서 두 번째 표가 시작됩니다. 파일에 표를 하나만 남기세요.</translation>
    </message>
    <message>
      <source>{name} has whole days stamped at midnight, which may start or end the day. Set time_marks to start if the rain fell on the date shown, or to end if it fell before.</source>
      <translation>{name}의 일 자료는 자정으로 기록되어 있어 하루의 시작일 수도 끝일 수도 있습니다. 표시된 날짜에 내린 비이면 time_marks를 start로, 그 전에 내린 비이면 end로 설정하세요.</translation>
    </message>
    <message>
      <source>{name} has whole days stamped at noon, which may be the middle or the end of the day. Set time_marks to middle or end.</source>
      <translation>{name}의 일 자료는 정오로 기록되어 있어 하루의 중간일 수도 끝일 수도 있습니다. time_marks를 middle 또는 end로 설정하세요.</translation>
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
      <source>The dates have no times, so each covers its calendar day. If days end at another hour, set day_ends_h.</source>
      <translation>날짜에 시각이 없으므로 각 값은 그 날짜의 하루를 나타냅니다. 하루가 다른 시각에 끝난다면 day_ends_h를 설정하세요.</translation>
    </message>
    <message>
      <source>Each day ends at {minutes:02}:{other_minutes:02} on {words}its date.</source>
      <translation>하루는 해당 날짜 {words}{minutes:02}:{other_minutes:02}에 끝납니다.</translation>
    </message>
    <message>
      <source>the day after</source>
      <translation>다음 날</translation>
    </message>
    <message>
      <source>{name} has a value every {duration}, but in ERA5 each holds the rain of only one hour.</source>
      <translation>{name}에는 {duration}마다 값이 있지만 ERA5의 각 값은 1시간 동안의 강우만 담고 있습니다.</translation>
    </message>
    <message>
      <source>{fact} Fetch every hour. Or set units to m/h to let that hour stand for its whole step, or to m if each value is the sum over its step.</source>
      <translation>{fact} 매시간 자료를 받으세요. 또는 그 1시간이 간격 전체를 대표하게 하려면 units를 m/h로, 각 값이 간격 동안의 합계이면 m으로 설정하세요.</translation>
    </message>
    <message>
      <source>{fact} It stands for the whole step, so bursts are missed or drawn out.</source>
      <translation>{fact} 이 값이 간격 전체를 대표하므로 집중 강우가 누락되거나 길게 늘어납니다.</translation>
    </message>
    <message>
      <source>{fact} Unless these are sums over the step, most of the rain is missing.</source>
      <translation>{fact} 이 값들이 간격 동안의 합계가 아니라면 강우의 대부분이 누락됩니다.</translation>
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
      <source>{place} names months but no year for each. Head them as Jan 2022.</source>
      <translation>{place}에 월은 있지만 각 월의 연도가 없습니다. 머리글을 Jan 2022처럼 쓰세요.</translation>
    </message>
    <message>
      <source>days down and months across</source>
      <translation>세로는 일, 가로는 월</translation>
    </message>
    <message>
      <source>a matrix with {shape}</source>
      <translation>행렬 형식({shape})</translation>
    </message>
    <message>
      <source>{place} does not name its month and year. Give them as 2022-08.</source>
      <translation>{place}에 연도와 월이 없습니다. 2022-08처럼 지정하세요.</translation>
    </message>
    <message>
      <source>{place} lacks values, and its spaces do not show which. Save the table with commas or tabs.</source>
      <translation>{place}에 빠진 값이 있으나 공백만으로는 어느 값인지 알 수 없습니다. 표를 쉼표나 탭으로 구분해 저장하세요.</translation>
    </message>
    <message>
      <source>{name} holds several patterns. With a rain record, give a curve of just two columns.</source>
      <translation>{name}에 여러 패턴이 있습니다. 강우 기록과 함께 쓸 때는 두 열만 있는 곡선을 지정하세요.</translation>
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
      <source>{sheet} has no rain.</source>
      <translation>{sheet}에 강우가 없습니다.</translation>
    </message>
    <message>
      <source>{name} holds several patterns: {names}. Choose one with the column setting, by some words of its name.</source>
      <translation>{name}에 여러 패턴이 있습니다: {names}. column 설정에 이름의 일부로 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>{name} has no pattern "{column}". Set column to one of {names}.</source>
      <translation>{name}에 "{column}" 패턴이 없습니다. column을 {names} 중 하나로 지정하세요.</translation>
    </message>
    <message>
      <source>{table} needs two columns of numbers: the time, and the rain by then.</source>
      <translation>{table}에는 시각과 그때까지의 강우량, 두 개의 숫자 열이 필요합니다.</translation>
    </message>
    <message>
      <source>a running total</source>
      <translation>누적값</translation>
    </message>
    <message>
      <source>the times alone</source>
      <translation>시각만</translation>
    </message>
    <message>
      <source>column {title}</source>
      <translation>{title} 열</translation>
    </message>
    <message>
      <source>, station {station}</source>
      <translation>, 관측소 {station}</translation>
    </message>
    <message>
      <source>{name}: {title}{station}, {kind} in {unit}.</source>
      <translation>{name}: {title}{station}, {kind}, 단위 {unit}.</translation>
    </message>
    <message>
      <source>Layout: {known}.</source>
      <translation>자료 형식: {known}.</translation>
    </message>
    <message>
      <source>Some gaps lie in rain. A run fills them with {depth:.1f} mm, from the readings on either side.</source>
      <translation>일부 결측은 강우 중에 있습니다. 실행할 때 앞뒤 측정값으로 {depth:.1f} mm를 채웁니다.</translation>
    </message>
    <message>
      <source>{name}: {title} holds no values.</source>
      <translation>{name}: {title}에 값이 없습니다.</translation>
    </message>
    <message>
      <source>{name}: the showers in column {title} have another unit than the rain, so they cannot be added to it. Set column to leave them out.</source>
      <translation>{name}: {title} 열의 소나기는 강우와 단위가 달라 합산할 수 없습니다. 이를 제외하려면 column을 설정하세요.</translation>
    </message>
    <message>
      <source>plus {title}</source>
      <translation>및 {title}</translation>
    </message>
    <message>
      <source>{name}: {title} is an intensity, but does not say per what. Set units, such as mm/h.</source>
      <translation>{name}: {title}은(는) 강우강도이지만 시간 단위가 없습니다. units를 설정하세요(예: mm/h).</translation>
    </message>
    <message>
      <source>{name}: {title} gives no unit. Set units to one of {possible}.</source>
      <translation>{name}: {title}에 단위가 없습니다. units를 {possible} 중 하나로 설정하세요.</translation>
    </message>
    <message>
      <source>tips gathered into {duration} steps,</source>
      <translation>전도 기록을 {duration} 간격으로 집계,</translation>
    </message>
    <message>
      <source>Each hour's rain is that of its routine report. The reports between repeat part of it.</source>
      <translation>각 시간의 강우량은 정시 관측 보고의 값입니다. 그 사이의 보고에는 이 값의 일부가 중복됩니다.</translation>
    </message>
    <message>
      <source>depth per interval</source>
      <translation>구간별 강우량</translation>
    </message>
    <message>
      <source>Readings that cover several days, and are spread over them: {value}.</source>
      <translation>여러 날에 걸쳐 있어 해당 기간에 나누어 배분한 관측값: {value}.</translation>
    </message>
    <message>
      <source>{name} has an hour twice in a night when clocks go back. Both are kept, and the summer's times are moved one hour back, to standard time.</source>
      <translation>{name}에는 서머타임이 끝나는 밤에 같은 시각이 두 번 있습니다. 둘 다 유지하고, 서머타임 시각은 한 시간 되돌려 표준시에 맞춥니다.</translation>
    </message>
    <message>
      <source>{name} logs tips, so it cannot show gaps: time without a tip is taken as dry.</source>
      <translation>{name}은(는) 전도 기록이므로 결측을 알 수 없습니다. 전도가 없는 시간은 무강우로 간주합니다.</translation>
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
      <source>{name}: the rain {reason}. It is taken as depth per row; set cumulative to true if it is a total.</source>
      <translation>{name}: 강우량이 {reason}. 행별 강우량으로 간주합니다. 누적값이면 cumulative를 true로 설정하세요.</translation>
    </message>
    <message>
      <source>{name}: {title} {reason}. Set cumulative to true or false (--cumulative, --no-cumulative).</source>
      <translation>{name}: {title} {reason}. cumulative를 true 또는 false로 설정하세요(--cumulative, --no-cumulative).</translation>
    </message>
    <message>
      <source>rows {first} and {second}</source>
      <translation>{first}행과 {second}행</translation>
    </message>
    <message>
      <source>Rows that repeat a time are counted once: {count}.</source>
      <translation>시각이 중복된 행은 한 번만 셉니다: {count}.</translation>
    </message>
    <message>
      <source>{name}: {title} seems to hold sums over {duration}, but its rows are {other_duration} apart. Choose another column, or set units to {depth} if each row has only its own rain.</source>
      <translation>{name}: {title}은(는) {duration} 동안의 합계로 보이지만 행 간격은 {other_duration}입니다. 다른 열을 선택하거나, 각 행에 그 행의 강우량만 있다면 units를 {depth}(으)로 설정하세요.</translation>
    </message>
    <message>
      <source>{name}: {title} seems to hold the rain of {duration}, but its rows are {other_duration} apart. Set units to "{rate}" to let each stand for its whole step, or to {depth} if it has all the step's rain.</source>
      <translation>{name}: {title}은(는) {duration} 동안의 강우량으로 보이지만 행 간격은 {other_duration}입니다. 각 값이 해당 간격 전체를 대표하게 하려면 units를 "{rate}"(으)로, 그 간격의 총강우량이라면 {depth}(으)로 설정하세요.</translation>
    </message>
    <message>
      <source>{name} has one row, which does not say how long its rain lasted. Add a row of 0 at its start.</source>
      <translation>{name}에는 행이 하나뿐이어서 강우 지속시간을 알 수 없습니다. 시작 시각에 값이 0인 행을 추가하세요.</translation>
    </message>
    <message>
      <source>{name}: {title} holds no values after the start.</source>
      <translation>{name}: {title}에는 시작 이후의 값이 없습니다.</translation>
    </message>
    <message>
      <source>{name} has rain at hour 0, so each time is taken as the start of its interval.</source>
      <translation>{name}에는 0시간째에 강우가 있으므로 각 시각을 해당 구간의 시작으로 간주합니다.</translation>
    </message>
    <message>
      <source>{name}, {rows}: {seconds} appears twice with different rain. If the file holds several stations, name their column station; if the clocks went back, add the zone to the times.</source>
      <translation>{name}, {rows}: {seconds}이(가) 서로 다른 강우량으로 두 번 나옵니다. 파일에 여러 관측소가 있으면 해당 열의 이름을 station으로 지정하고, 서머타임이 끝난 경우라면 시각에 시간대를 추가하세요.</translation>
    </message>
    <message>
      <source>{name}: {title}, read in {unit}, gives {depth:,.0f} mm in the {duration} to {time}, more than has ever been measured.</source>
      <translation>{name}: {title}을(를) {unit} 단위로 읽으면 {time}까지 {duration} 동안 {depth:,.0f} mm로, 역대 관측 최댓값을 넘습니다.</translation>
    </message>
    <message>
      <source>{fault} Is it in {meant}? Set units.</source>
      <translation>{fault} 단위가 {meant}입니까? units를 설정하세요.</translation>
    </message>
    <message>
      <source>{fault} Is it a code for a missing value, a running total, or in 0.1 mm?</source>
      <translation>{fault} 결측값 코드나 누적값이거나, 0.1 mm 단위입니까?</translation>
    </message>
    <message>
      <source>{name}: {title}, read in {unit}, never reaches 0.005 mm. Is it in m/s or m? Set units.</source>
      <translation>{name}: {title}을(를) {unit} 단위로 읽으면 한 번도 0.005 mm에 이르지 않습니다. 단위가 m/s 또는 m입니까? units를 설정하세요.</translation>
    </message>
    <message>
      <source>cannot read the time "{text}"</source>
      <translation>시각 "{text}"을(를) 읽을 수 없습니다</translation>
    </message>
    <message>
      <source>the time is blank</source>
      <translation>시각이 비어 있습니다</translation>
    </message>
    <message>
      <source>{fault}. Use a form such as 2022-08-08 21:00, or hours from the start.</source>
      <translation>{fault}. 2022-08-08 21:00 같은 형식이나 시작부터의 경과 시간을 사용하세요.</translation>
    </message>
    <message>
      <source>{table} has no times that can be read. Use a form such as 2022-08-08 21:00.</source>
      <translation>{table}에는 읽을 수 있는 시각이 없습니다. 2022-08-08 21:00 같은 형식을 사용하세요.</translation>
    </message>
    <message>
      <source>Text, totals and days of no calendar that were left out: {count}.</source>
      <translation>제외한 텍스트, 합계 및 달력에 없는 날짜: {count}.</translation>
    </message>
    <message>
      <source>{table}: column {title} holds no dates that can be read.</source>
      <translation>{table}: {title} 열에는 읽을 수 있는 날짜가 없습니다.</translation>
    </message>
    <message>
      <source>{name} has no column of times. Give dates such as 2022-08-08 21:00, or hours in a column time_h.</source>
      <translation>{name}에는 시각 열이 없습니다. 2022-08-08 21:00 같은 날짜를 입력하거나 time_h 열에 경과 시간을 입력하세요.</translation>
    </message>
    <message>
      <source>{name}: the times in column {title} start again, and have no dates. Add the dates.</source>
      <translation>{name}: {title} 열의 시각이 처음부터 다시 시작되는데 날짜가 없습니다. 날짜를 추가하세요.</translation>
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
      <source>{name} has years but no whole dates. Give each row its date, and one value of rain.</source>
      <translation>{name}에는 연도만 있고 완전한 날짜가 없습니다. 각 행에 날짜와 강우량 값 하나를 입력하세요.</translation>
    </message>
    <message>
      <source>{name}: column {title} does not give its unit. Name it time_h or time_min.</source>
      <translation>{name}: {title} 열에 단위가 없습니다. 이름을 time_h 또는 time_min으로 지정하세요.</translation>
    </message>
    <message>
      <source>{name} has no header; its first column is taken as hours from the start.</source>
      <translation>{name}에는 머리글이 없어 첫 열을 시작부터의 경과 시간으로 간주합니다.</translation>
    </message>
    <message>
      <source>The total stands at {totals:g} mm in the first row; that is taken as its starting point, not as rain.</source>
      <translation>첫 행의 누적값은 {totals:g} mm이며, 이를 강우가 아닌 시작값으로 간주합니다.</translation>
    </message>
    <message>
      <source>The total starts again from zero {reset} times.</source>
      <translation>누적값이 {reset}번 0부터 다시 시작합니다.</translation>
    </message>
    <message>
      <source>{place}: 999 is read as {depth:g} mm. If it stands for a missing value, leave it blank.</source>
      <translation>{place}: 999를 {depth:g} mm로 읽었습니다. 결측값이라면 비워 두세요.</translation>
    </message>
    <message>
      <source>the rain is "{cell}", which is not a number. Leave a missing value blank.</source>
      <translation>강우량 "{cell}"은(는) 숫자가 아닙니다. 결측값은 비워 두세요.</translation>
    </message>
    <message>
      <source>the file speaks of "{other}" and not of rain</source>
      <translation>파일에 강우가 아닌 "{other}"이(가) 언급되어 있습니다</translation>
    </message>
    <message>
      <source>it is never dry</source>
      <translation>무강우 기간이 전혀 없습니다</translation>
    </message>
    <message>
      <source>its name is not understood, and may be garbled (save the file as UTF-8)</source>
      <translation>이름을 이해할 수 없으며 글자가 깨졌을 수 있습니다(파일을 UTF-8로 저장하세요)</translation>
    </message>
    <message>
      <source>{table}: column {title} may not be rain, since {reason}. If it is, confirm it with the column setting.</source>
      <translation>{table}: {title} 열은 강우량이 아닐 수 있습니다. 이유: {reason}. 강우량이 맞다면 column 설정으로 지정하세요.</translation>
    </message>
    <message>
      <source>{table} mixes the units {found}. Give all the rain in one.</source>
      <translation>{table}에는 {found} 단위가 섞여 있습니다. 모든 강우량을 한 단위로 입력하세요.</translation>
    </message>
    <message>
      <source>{table} seems to count a gauge's tips. Give the size of one with tip_mm (--tip-mm), such as 0.2 or 0.254.</source>
      <translation>{table}은(는) 우량계의 전도 횟수로 보입니다. 1회 전도량을 tip_mm(--tip-mm)에 0.2 또는 0.254처럼 지정하세요.</translation>
    </message>
    <message>
      <source>{subject} gives no unit, and may be in inches. Set units to mm, in or "0.1 mm".</source>
      <translation>{subject}에는 단위가 없으며 인치 단위일 수 있습니다. units를 mm, in 또는 "0.1 mm"로 설정하세요.</translation>
    </message>
    <message>
      <source>{subject} gives no unit, and the text above it speaks of {spoken}. Set units.</source>
      <translation>{subject}에는 단위가 없고, 그 위의 텍스트에는 {spoken}이(가) 언급되어 있습니다. units를 설정하세요.</translation>
    </message>
    <message>
      <source>{subject} gives no unit that can be read. Save the file as UTF-8, or set units.</source>
      <translation>{subject}에서 읽을 수 있는 단위가 없습니다. 파일을 UTF-8로 저장하거나 units를 지정하세요.</translation>
    </message>
    <message>
      <source>{subject} gives no unit, and has a model's many decimals, so it may be a rate. Set units to mm or mm/h.</source>
      <translation>{subject}에는 단위가 없고 모델 출력처럼 소수 자릿수가 많아 강우강도일 수 있습니다. units를 mm 또는 mm/h로 설정하세요.</translation>
    </message>
    <message>
      <source>{subject} gives no unit, and may be in inches. Set units to one of {units}.</source>
      <translation>{subject}에는 단위가 없으며 인치 단위일 수 있습니다. units를 {units} 중 하나로 설정하세요.</translation>
    </message>
    <message>
      <source>{subject} gives no unit, and is taken as mm per row. Set units if it is not.</source>
      <translation>{subject}에는 단위가 없어 행별 mm로 간주합니다. 그렇지 않으면 units를 설정하세요.</translation>
    </message>
    <message>
      <source>In inches it would be 25 times as much.</source>
      <translation>인치 단위라면 25배가 됩니다.</translation>
    </message>
    <message>
      <source>scale is {factor:g}; it must be 0 to 10. For 20 % more rain, give 1.2.</source>
      <translation>scale 값이 {factor:g}입니다. 0~10이어야 합니다. 강우량을 20 % 늘리려면 1.2를 입력하세요.</translation>
    </message>
    <message>
      <source>Scaled by {factor:g}, to {other_factor:.1f} mm.</source>
      <translation>{factor:g}배 하여 {other_factor:.1f} mm로 조정했습니다.</translation>
    </message>
    <message>
      <source>dry_tail_h is {hours:g}; it must be 0 to {most_storm_hours:,}.</source>
      <translation>dry_tail_h 값이 {hours:g}입니다. 0~{most_storm_hours:,} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>Then {duration} without rain.</source>
      <translation>이후 {duration} 동안 무강우입니다.</translation>
    </message>
    <message>
      <source>{name} has {sources:,} places over the DEM and {intervals:,} intervals; the limit on their product is {most_rain_values:,}. Cut the period with start and end, or use coarser rain.</source>
      <translation>{name}에는 DEM 범위 내 지점 {sources:,}개와 구간 {intervals:,}개가 있습니다. 두 수의 곱은 최대 {most_rain_values:,}입니다. start와 end로 기간을 줄이거나 해상도가 더 낮은 강우 자료를 사용하세요.</translation>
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
      <source>Two-digit years are read as {first} to {last}. For another century, write them in full.</source>
      <translation>두 자리 연도는 {first}~{last}년으로 읽습니다. 다른 세기라면 연도를 네 자리로 쓰세요.</translation>
    </message>
    <message>
      <source>{name}: the date {text} may be {first} or {second}. Set date_order to {best} or {rival}.</source>
      <translation>{name}: 날짜 {text}은(는) {first}일 수도, {second}일 수도 있습니다. date_order를 {best} 또는 {rival}(으)로 설정하세요.</translation>
    </message>
    <message>
      <source>day, month, year</source>
      <translation>일, 월, 연</translation>
    </message>
    <message>
      <source>month, day, year</source>
      <translation>월, 일, 연</translation>
    </message>
    <message>
      <source>year, month, day</source>
      <translation>연, 월, 일</translation>
    </message>
    <message>
      <source>Dates are read as {words}.</source>
      <translation>날짜를 {words} 형식으로 읽습니다.</translation>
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
      <source>The rain comes from {source_names}, which has no use for {strays}. Keep one source.</source>
      <translation>강우를 {source_names}에서 가져오므로 {strays}은(는) 쓰이지 않습니다. 자료원을 하나만 남기세요.</translation>
    </message>
    <message>
      <source>event is {number}, but the record has {count}.</source>
      <translation>event 값이 {number}이지만 기록에 있는 것은 {count}입니다.</translation>
    </message>
    <message>
      <source>Event {number} of {count}, counted from the wettest.</source>
      <translation>강우량이 많은 순으로 강우사상 {count}개 중 {number}번째입니다.</translation>
    </message>
    <message>
      <source>In the warm-up: {text}</source>
      <translation>예비 계산 기간: {text}</translation>
    </message>
    <message>
      <source>The record holds only {held:.3g} of the {days:g} days of warm-up. If the rest was wetter than the scenario's start, slopes will look safer than they are.</source>
      <translation>기록에는 예비 계산 {days:g}일 중 {held:.3g}일만 있습니다. 나머지 기간이 시나리오의 초기 상태보다 습윤했다면 사면이 실제보다 안전해 보입니다.</translation>
    </message>
    <message>
      <source>Warm-up: {total_mm:.1f} mm in the {duration} before.</source>
      <translation>예비 계산: 직전 {duration} 동안 {total_mm:.1f} mm.</translation>
    </message>
    <message>
      <source>{nose:g} m on noses to {hollow:g} m in hollows</source>
      <translation>볼록부 {nose:g} m에서 오목부 {hollow:g} m까지</translation>
    </message>
    <message>
      <source>{gentle:g} m up to {from_deg:g}°, {steep:g} m from {to_deg:g}°</source>
      <translation>{from_deg:g}° 이하 {gentle:g} m, {to_deg:g}° 이상 {steep:g} m</translation>
    </message>
    <message>
      <source>Assumed, by zone, and not measured: {values}.</source>
      <translation>구역별로 가정했으며 측정하지 않은 값: {values}.</translation>
    </message>
    <message>
      <source>Assumed, and not measured: {values}.</source>
      <translation>가정했으며 측정하지 않은 값: {values}.</translation>
    </message>
    <message>
      <source>No roots are added to a cohesion that you state. To add them, give a cover or a root cohesion.</source>
      <translation>입력한 점착력에는 뿌리를 더하지 않습니다. 더하려면 토지 피복이나 뿌리 점착력을 지정하세요.</translation>
    </message>
    <message>
      <source>Most worth measuring: {label}. It gives {importance:.0%} of the variance of FS where failure is in doubt.</source>
      <translation>측정할 가치가 가장 큰 항목: {label}. 파괴 여부가 불확실한 곳에서 안전율 분산의 {importance:.0%}을(를) 차지합니다.</translation>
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
      <source>Too steep for soil: look for rockfall</source>
      <translation>흙이 머물기에는 너무 가파름: 낙석 확인 필요</translation>
    </message>
    <message>
      <source>Mapping[str, float]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot resume, because the inputs have changed: {changed}. Run without --resume to start again.</source>
      <translation>입력이 변경되어 재개할 수 없습니다: {changed}. 처음부터 다시 하려면 --resume 없이 실행하세요.</translation>
    </message>
    <message>
      <source>{file} is an input, and is part of the result in {out} that would be replaced. Choose another folder, or copy the file out of it.</source>
      <translation>{file}은(는) 입력 파일이면서, 교체될 {out}의 결과의 일부입니다. 다른 폴더를 고르거나 파일을 밖으로 복사하세요.</translation>
    </message>
    <message>
      <source>The maps are finished, and are in {path}. Files that you put in the earlier result are still in {earlier}: {reason}.</source>
      <translation>지도는 완성되었으며 {path}에 있습니다. 이전 결과에 넣어 둔 파일은 아직 {earlier}에 있습니다: {reason}.</translation>
    </message>
    <message>
      <source>Cannot write to {path}: {reason}. Another program may have its files open.</source>
      <translation>{path}에 쓸 수 없습니다: {reason}. 다른 프로그램에서 그 파일을 열고 있을 수 있습니다.</translation>
    </message>
    <message>
      <source>{why} The maps are finished, and are in {draft}. Move them before you run again.</source>
      <translation>{why} 지도는 완성되었으며 {draft}에 있습니다. 다시 실행하기 전에 옮기세요.</translation>
    </message>
    <message>
      <source>{why} The maps are finished, and are in {kept}.</source>
      <translation>{why} 지도는 완성되었으며 {kept}에 있습니다.</translation>
    </message>
    <message>
      <source>{working} is in the way, and is not RainSlope's. Move it, or choose another folder.</source>
      <translation>{working}이(가) 이미 있으며, RainSlope가 만든 것이 아닙니다. 이를 옮기거나 다른 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>Another run is writing to {out}. Wait for it, or choose another folder.</source>
      <translation>다른 실행이 {out}에 쓰고 있습니다. 끝날 때까지 기다리거나 다른 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>The run needs up to {size} at {path}, and only {other_size} is free. Free some space, choose another disk, or save fewer maps with [output] every_h.</source>
      <translation>실행하려면 {path}에 최대 {size}이(가) 필요하지만 여유 공간은 {other_size}뿐입니다. 공간을 확보하거나, 다른 디스크를 선택하거나, [output] every_h로 저장할 지도 수를 줄이세요.</translation>
    </message>
    <message>
      <source>{out} exists and is not a RainSlope result, so it is left alone. Choose a new or empty folder.</source>
      <translation>{out}이(가) 이미 있고 RainSlope 결과가 아니므로 그대로 둡니다. 새 폴더나 빈 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>Cannot write to {out}: it is read-only. Choose another folder.</source>
      <translation>{out}에 쓸 수 없습니다: 읽기 전용입니다. 다른 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>{out} cannot be replaced while it is the current folder or a mount point. Choose a folder inside it.</source>
      <translation>{out}이(가) 현재 폴더이거나 마운트 지점이면 교체할 수 없습니다. 그 안의 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>{path} cannot be a result's folder. Choose a folder inside it.</source>
      <translation>{path}은(는) 결과 폴더로 사용할 수 없습니다. 그 안의 폴더를 선택하세요.</translation>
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
      <source>Free some space.</source>
      <translation>공간을 확보하세요.</translation>
    </message>
    <message>
      <source>Cannot write to {path}: {reason}. {advice}</source>
      <translation>{path}에 쓸 수 없습니다: {reason}. {advice}</translation>
    </message>
    <message>
      <source>No warning</source>
      <translation>경보 없음</translation>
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
      <source>The probability of failure is the share of plausible soils on which a cell fails in this storm. It ranks the ground, and is no forecast of how much will slide.</source>
      <translation>파괴 확률은 있을 법한 흙 가운데 이 호우에서 셀이 파괴되는 흙의 비율입니다. 지반의 순위를 매길 뿐, 얼마나 무너질지에 대한 예보가 아닙니다.</translation>
    </message>
    <message>
      <source>The maps of FS are the wet case, on sealed bedrock. The probability also counts bedrock that leaks.</source>
      <translation>안전율 지도는 불투수 기반암 위의 습윤한 경우입니다. 확률에는 물이 새는 기반암도 포함됩니다.</translation>
    </message>
    <message>
      <source>The scenario in {folder} has been edited since its maps were made. To use the edit, screen it again.</source>
      <translation>지도를 만든 뒤 {folder}의 시나리오가 수정되었습니다. 수정을 반영하려면 다시 선별하세요.</translation>
    </message>
    <message>
      <source>{folder} has no map {name}. Its maps are {maps}.</source>
      <translation>{folder}에는 {name} 지도가 없습니다. 포함된 지도는 {maps}입니다.</translation>
    </message>
    <message>
      <source>{folder} has no hotspots. A screening has them.</source>
      <translation>{folder}에는 핫스폿이 없습니다. 핫스폿은 선별 평가에만 있습니다.</translation>
    </message>
    <message>
      <source>{folder} is missing or has been changed.</source>
      <translation>{folder}이(가) 없거나 변경되었습니다.</translation>
    </message>
    <message>
      <source>{path} is not a RainSlope result: it has no {record} of one.</source>
      <translation>{path}은(는) RainSlope 결과가 아닙니다: 결과에 있어야 할 {record}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>{path} is a result of format {record}; this release reads format {format}. Upgrade RainSlope.</source>
      <translation>{path}은(는) 형식 {record}의 결과이며, 이 버전은 형식 {format}을(를) 읽습니다. RainSlope를 업그레이드하세요.</translation>
    </message>
    <message>
      <source>{folder} is a result of {kind}, and this needs one of {kinds}.</source>
      <translation>{folder}은(는) {kind}의 결과이지만 여기에는 {kinds}의 결과가 필요합니다.</translation>
    </message>
    <message>
      <source>{path} must end in one of {suffixes}.</source>
      <translation>{path}은(는) {suffixes} 중 하나로 끝나야 합니다.</translation>
    </message>
    <message>
      <source>Cannot write {path}: its folder does not exist.</source>
      <translation>{path}을(를) 쓸 수 없습니다: 폴더가 없습니다.</translation>
    </message>
    <message>
      <source>{path} is an input of this result, so it is left alone. Choose another name.</source>
      <translation>{path}은(는) 이 결과의 입력이므로 그대로 둡니다. 다른 이름을 선택하세요.</translation>
    </message>
    <message>
      <source>{path} is part of a result, so it is left alone. Choose another name or folder.</source>
      <translation>{path}은(는) 결과의 일부이므로 그대로 둡니다. 다른 이름이나 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>Not solved</source>
      <translation>해석 실패</translation>
    </message>
    <message>
      <source>Still falling a week after the rain</source>
      <translation>강우 일주일 뒤에도 계속 감소</translation>
    </message>
    <message>
      <source>Void ratio outside the tested range</source>
      <translation>간극비가 시험 범위 밖</translation>
    </message>
    <message>
      <source>An input is missing</source>
      <translation>입력 누락</translation>
    </message>
    <message>
      <source>Outside the study area</source>
      <translation>대상 지역 밖</translation>
    </message>
    <message>
      <source>It says what each class of {layer} means, unless polygons hold the values in their own fields.</source>
      <translation>폴리곤의 자체 필드에 값이 없는 경우, 이것으로 {layer}의 각 분류가 뜻하는 바를 정합니다.</translation>
    </message>
    <message>
      <source>A raster or polygons must say where the rows of {table} lie.</source>
      <translation>{table}의 각 행에 해당하는 위치를 래스터나 폴리곤으로 지정해야 합니다.</translation>
    </message>
    <message>
      <source>The scenario's {zone_keys} wins over the values in {table}.</source>
      <translation>시나리오의 {zone_keys}이(가) {table}의 값보다 우선합니다.</translation>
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
      <source>{table} may give only {cover_keys}; it has {others}.</source>
      <translation>{table}에는 {cover_keys}만 지정할 수 있지만 {others}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>ks {} (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cr {} (kPa)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>soil_depth {} (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unit_weight {} (kg/m3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dry density gives a void ratio of {e:.2f}; it must be 0.1 to 5.</source>
      <translation>건조밀도로 구한 간극비가 {e:.2f}입니다. 0.1~5여야 합니다.</translation>
    </message>
    <message>
      <source>theta_r ({theta_r:.3g}) must be at least 0.01 below theta_s ({theta_s:.3g}).</source>
      <translation>theta_r({theta_r:.3g})은 theta_s({theta_s:.3g})보다 0.01 이상 작아야 합니다.</translation>
    </message>
    <message>
      <source>pore_connectivity is {l:g}, but for this curve it must be at least {lowest:.2f}, or the drying soil would conduct more than its share of water-filled pores.</source>
      <translation>pore_connectivity 값이 {l:g}이지만 이 곡선에서는 {lowest:.2f} 이상이어야 합니다. 그렇지 않으면 건조되는 흙의 투수성이 물로 찬 간극의 비율보다 커집니다.</translation>
    </message>
    <message>
      <source>antecedent_mm_day is 0, so there is no steady state to start from. Give water_table_m, or some rain.</source>
      <translation>antecedent_mm_day가 0이므로 초기 조건으로 삼을 정상상태가 없습니다. water_table_m 또는 강우량을 지정하세요.</translation>
    </message>
    <message>
      <source>With sealed bedrock and no lateral drainage the antecedent rain has no way out, so there is no steady state to start from. Give water_table_m.</source>
      <translation>기반암이 불투수이고 측방 배수가 없으면 선행강우가 빠져나갈 곳이 없어 초기 조건으로 삼을 정상상태가 없습니다. water_table_m을 지정하세요.</translation>
    </message>
    <message>
      <source>Zone {zones}</source>
      <translation>구역 {zones}</translation>
    </message>
    <message>
      <source>A family's curve is estimated from it, or from porosity or dry_density_g_cm3.</source>
      <translation>흙 계열의 곡선은 이 값이나 porosity 또는 dry_density_g_cm3로 추정합니다.</translation>
    </message>
    <message>
      <source>{soil} gives no {model} curve. Give {lacking}.</source>
      <translation>{soil}에는 {model} 곡선이 없습니다. {lacking}을(를) 지정하세요.</translation>
    </message>
    <message>
      <source>The soil's curve needs family and void_ratio, a preset, or else {lacking}.</source>
      <translation>흙의 곡선에는 family와 void_ratio, preset, 또는 {lacking}이(가) 필요합니다.</translation>
    </message>
    <message>
      <source>ks_void_ratio scales ks to it.</source>
      <translation>ks_void_ratio는 ks를 이 값에 맞게 환산합니다.</translation>
    </message>
    <message>
      <source>{table} has no column named {label}. Its header is: {first}.</source>
      <translation>{table}에는 이름이 {label}인 열이 없습니다. 머리글은 다음과 같습니다: {first}.</translation>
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
      <source>Writes state.tif where the record ends, from which the next run can continue.</source>
      <translation>기록이 끝나는 시점에 state.tif를 씁니다. 다음 실행은 여기서 이어 갈 수 있습니다.</translation>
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
      <source>{name} has no field {label_field}. Its fields are: {texts}.</source>
      <translation>{name}에 {label_field} 필드가 없습니다. 필드 목록: {texts}.</translation>
    </message>
    <message>
      <source>The polygons of {name} hold {headers}. No field tells their {label}s apart, so add one with a name or a number for each.</source>
      <translation>{name}의 폴리곤에는 {headers}이(가) 있습니다. {label}을(를) 구분하는 필드가 없으므로 각각의 이름이나 번호를 담은 필드를 추가하세요.</translation>
    </message>
    <message>
      <source>{name} gives its own values for each {naming}, in the fields {headers}.</source>
      <translation>{name}은(는) {headers} 필드에 {naming}별 자체 값을 담고 있습니다.</translation>
    </message>
    <message>
      <source>{name}: the field {field} is not a soil key, and is not used.{hint}</source>
      <translation>{name}: {field} 필드는 토질 키가 아니므로 사용하지 않습니다.{hint}</translation>
    </message>
    <message>
      <source>{name}: the field {field} is not used, since no air entry or alpha stands beside it.</source>
      <translation>{name}: 공기함입치나 alpha가 함께 없으므로 {field} 필드는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>{name}: the field {field} is not used. Its values are no {key}.</source>
      <translation>{name}: {field} 필드는 사용하지 않습니다. 그 값은 {key}이(가) 아닙니다.</translation>
    </message>
    <message>
      <source>{name}: the field {field} is cut short, and may be a mean, a minimum or a maximum. Use short names, such as c_min_kpa and phi_max.</source>
      <translation>{name}: {field} 필드는 이름이 잘려 평균, 최솟값, 최댓값 중 무엇인지 알 수 없습니다. c_min_kpa, phi_max처럼 짧은 이름을 사용하세요.</translation>
    </message>
    <message>
      <source>{name}: polygons {earlier} and {number} are both of {label} {row}, but their {field} is {one} and {other}. Make them agree, or set {label}_field to a field that tells them apart.</source>
      <translation>{name}: 폴리곤 {earlier}과(와) {number}은(는) 모두 {label} {row}에 속하지만 {field} 값이 각각 {one}, {other}입니다. 값을 일치시키거나 {label}_field를 둘을 구분하는 필드로 설정하세요.</translation>
    </message>
    <message>
      <source>the deviation of {key} is below 0. Correct it.</source>
      <translation>{key}의 편차가 0보다 작습니다. 수정하세요.</translation>
    </message>
    <message>
      <source>the cv of {key} is {stated:g}; it must be 0 to {most}. For 30 %, write 0.3.</source>
      <translation>{key}의 cv가 {stated:g}입니다. 0에서 {most} 사이여야 합니다. 30 %는 0.3으로 쓰세요.</translation>
    </message>
    <message>
      <source>the sd of {key} is {stated:g}; it must be 0 to {high:g}.</source>
      <translation>{key}의 sd가 {stated:g}입니다. 0~{high:g} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>the range of {key} has only one end. Give both, which may be the same.</source>
      <translation>{key}의 범위에 한쪽 끝값만 있습니다. 양쪽 값을 모두 입력하세요. 두 값이 같아도 됩니다.</translation>
    </message>
    <message>
      <source>{key} runs from {low:g} down to {high:g}. Write both in full, the lower first.</source>
      <translation>{key}의 범위가 {low:g}에서 {high:g}(으)로 거꾸로 되어 있습니다. 두 값을 생략 없이 작은 값부터 쓰세요.</translation>
    </message>
    <message>
      <source>{key} is 0 to {high:g}, which may be a layer's top and bottom, or a range. Give one number.</source>
      <translation>{key} 값이 0~{high:g}인데, 층의 상단과 하단일 수도 있고 범위일 수도 있습니다. 숫자 하나만 입력하세요.</translation>
    </message>
    <message>
      <source>{key} is not a key that can be a raster.{hint}</source>
      <translation>{key}은(는) 래스터로 지정할 수 있는 키가 아닙니다.{hint}</translation>
    </message>
    <message>
      <source>{unit} is not a unit known for {key}. Write one such as {example}.</source>
      <translation>{unit}은(는) {key}에 쓸 수 있는 단위가 아닙니다. {example} 같은 단위를 쓰세요.</translation>
    </message>
    <message>
      <source>{place} gives {key} in {unit}, but that is only for a raster. Give the number in {own}, and remove its line under [units].</source>
      <translation>{place}에서 {key}의 단위를 {unit}(으)로 지정했지만 이는 래스터에만 적용됩니다. 숫자를 {own} 단위로 입력하고 [units] 아래의 해당 줄을 삭제하세요.</translation>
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
      <source>{name} has format = {version}; this release reads format {format}.</source>
      <translation>{name}은(는) format = {version}입니다. 이 버전은 형식 {format}을(를) 읽습니다.</translation>
    </message>
    <message>
      <source>It belongs under [{section}].</source>
      <translation>[{section}] 아래에 있어야 합니다.</translation>
    </message>
    <message>
      <source>{name}: {section} is not a section of a scenario.{home}</source>
      <translation>{name}: {section}은(는) 시나리오의 섹션이 아닙니다.{home}</translation>
    </message>
    <message>
      <source>Did you mean {known}?</source>
      <translation>혹시 {known}인가요?</translation>
    </message>
    <message>
      <source>{key} is not a key.{hint}</source>
      <translation>{key}은(는) 유효한 키가 아닙니다.{hint}</translation>
    </message>
    <message>
      <source>The keys are {own}.</source>
      <translation>사용할 수 있는 키는 {own}입니다.</translation>
    </message>
    <message>
      <source>{key} belongs under [{section}].</source>
      <translation>{key}은(는) [{section}] 아래에 있어야 합니다.</translation>
    </message>
    <message>
      <source>{key} is the text "{text}". Write a number with a decimal point and no quotes.</source>
      <translation>{key} 값이 텍스트 "{text}"입니다. 소수점은 마침표로 하고 따옴표 없이 숫자를 쓰세요.</translation>
    </message>
    <message>
      <source>{key} is {text}, which is not a path. Write backslashes as / .</source>
      <translation>{key} 값 {text}은(는) 경로가 아닙니다. 역슬래시 대신 / 를 쓰세요.</translation>
    </message>
    <message>
      <source>{key} is missing. {why}</source>
      <translation>{key}이(가) 없습니다. {why}</translation>
    </message>
    <message>
      <source>{name}: give 1 to {most_horizons} horizons, each under a line [[soil.horizon]].</source>
      <translation>{name}: 토층 1~{most_horizons}개를 각각 [[soil.horizon]] 줄 아래에 지정하세요.</translation>
    </message>
    <message>
      <source>{name}, horizon {number}: {key} is not a key of a horizon.{hint}</source>
      <translation>{name}, 토층 {number}: {key}은(는) 토층의 키가 아닙니다.{hint}</translation>
    </message>
    <message>
      <source>{name}, horizon {number}</source>
      <translation>{name}, 토층 {number}</translation>
    </message>
    <message>
      <source>soil_depth_m as a rule needs a number for each of {by_slope}; or for nose and hollow, and if you like scale_m. It has {rule}.</source>
      <translation>soil_depth_m을 규칙으로 지정하려면 {by_slope} 각각의 숫자, 또는 nose와 hollow의 숫자(scale_m은 선택)가 필요합니다. 포함된 항목: {rule}.</translation>
    </message>
    <message>
      <source>{place}, {key} of the depth rule</source>
      <translation>{place}, 토심 규칙의 {key}</translation>
    </message>
    <message>
      <source>in soil_depth_m, {low} ({rule}) must be less than {high} ({other_rule}).</source>
      <translation>soil_depth_m에서 {low}({rule})은(는) {high}({other_rule})보다 작아야 합니다.</translation>
    </message>
    <message>
      <source>{name}: give each zone's assumed values under a line [assumed.zone.NAME].</source>
      <translation>{name}: 각 구역의 가정값은 [assumed.zone.NAME] 줄 아래에 지정하세요.</translation>
    </message>
    <message>
      <source>{name}: {part} under [assumed] has been changed. Delete that line.</source>
      <translation>{name}: [assumed] 아래의 {part}이(가) 바뀌었습니다. 그 줄을 지우세요.</translation>
    </message>
    <message>
      <source>{key} is not a soil key.{hint}</source>
      <translation>{key}은(는) 토질 키가 아닙니다.{hint}</translation>
    </message>
    <message>
      <source>{table} is a table of FSLAM.</source>
      <translation>{table}은(는) FSLAM의 표입니다.</translation>
    </message>
    <message>
      <source>{table}: the columns {seen} and {name} both give {role}.</source>
      <translation>{table}: {seen} 열과 {name} 열이 모두 {role}을(를) 지정합니다.</translation>
    </message>
    <message>
      <source>{table}: the column {name} is only one end of a range, and is not used.</source>
      <translation>{table}: {name} 열은 범위의 한쪽 끝값뿐이므로 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>CN {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table} has {count:,} zones; it needs 1 to {most_zones:,}.</source>
      <translation>{table}에는 구역이 {count:,}개 있습니다. 1~{most_zones:,}개여야 합니다.</translation>
    </message>
    <message>
      <source>{table}: the column {name} is not used, since it may be the angle at constant volume. If it is a coefficient of variation, name it phi cv (%).</source>
      <translation>{table}: {name} 열은 일정체적 마찰각일 수 있으므로 사용하지 않습니다. 변동계수라면 이름을 phi cv (%)로 지정하세요.</translation>
    </message>
    <message>
      <source>{table}: column N looks like SPT blow counts. Name it spt_n if so, or vg_n if it is van Genuchten's n.</source>
      <translation>{table}: N 열은 SPT 타격 횟수로 보입니다. 맞다면 이름을 spt_n으로, van Genuchten의 n이라면 vg_n으로 지정하세요.</translation>
    </message>
    <message>
      <source>{key} is "{cell}", which is not a number.</source>
      <translation>{key} 값 "{cell}"은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>{key} is {stated:g}, outside its range of {other_stated:g} to {stated_3:g}. The range is moved to lie around it.</source>
      <translation>{key} 값이 {stated:g}(으)로, 범위 {other_stated:g}~{stated_3:g}을(를) 벗어납니다. 이 값을 중심으로 범위를 옮깁니다.</translation>
    </message>
    <message>
      <source>, for ks the geometric mean</source>
      <translation>, ks는 기하평균</translation>
    </message>
    <message>
      <source>{name} gives ranges of {ranges}. A run uses their midpoints{by_logarithm}.</source>
      <translation>{name}에는 {ranges}이(가) 범위로 주어져 있습니다. 실행에는 범위의 중간값을 사용합니다{by_logarithm}.</translation>
    </message>
    <message>
      <source>{name} gives the spreads of {spreads}, unless [uncertainty] states others.</source>
      <translation>[uncertainty]에 따로 지정하지 않으면 {spreads}의 변동폭은 {name}에서 가져옵니다.</translation>
    </message>
    <message>
      <source>{table}: {never_fails_kpa} kPa is FSLAM's mark for water, in the classes {classes}. They get no roots, so that no bank is drawn as safe for a code. To leave them out, give [terrain] area.</source>
      <translation>{table}: 분류 {classes}의 {never_fails_kpa} kPa는 FSLAM에서 수역을 나타내는 표시입니다. 코드값 때문에 물가 사면이 안전하게 표시되지 않도록 이 분류에는 뿌리 효과를 적용하지 않습니다. 이를 제외하려면 [terrain] area를 지정하세요.</translation>
    </message>
    <message>
      <source>{place} names no {label}.</source>
      <translation>{place}에 {label}이(가) 지정되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>{label} {zone} has other values in row {lines}.</source>
      <translation>{label} {zone}의 값이 {lines}행에서는 다릅니다.</translation>
    </message>
    <message>
      <source>For horizons, add a column thickness_m.</source>
      <translation>토층을 나타내려면 thickness_m 열을 추가하세요.</translation>
    </message>
    <message>
      <source>zone {zone} has {count} horizons; the limit is {most_horizons}.</source>
      <translation>구역 {zone}에 토층이 {count}개 있습니다. 최대 {most_horizons}개입니다.</translation>
    </message>
    <message>
      <source>{table}: column {name} needs its unit, as in alpha (1/cm) or alpha (1/kPa).</source>
      <translation>{table}: {name} 열에는 alpha (1/cm) 또는 alpha (1/kPa)처럼 단위가 필요합니다.</translation>
    </message>
    <message>
      <source>{table}: column {name} gives no unit. Name it {key}, or add one, as in {name} (cm/s).</source>
      <translation>{table}: {name} 열에 단위가 없습니다. 이름을 {key}(으)로 지정하거나 {name} (cm/s)처럼 단위를 추가하세요.</translation>
    </message>
    <message>
      <source>{table}: column {name} gives no unit, and is taken as {unit}.</source>
      <translation>{table}: {name} 열에 단위가 없어 {unit}(으)로 간주합니다.</translation>
    </message>
    <message>
      <source>{table}: column {name} is in {unit}, which is not a unit known for {key}. Use {other_unit}.</source>
      <translation>{table}: {name} 열의 단위 {unit}은(는) {key}에 쓸 수 있는 단위가 아닙니다. {other_unit}을(를) 사용하세요.</translation>
    </message>
    <message>
      <source>{table}: the column {name} is not a soil key.{hint}</source>
      <translation>{table}: {name} 열은 토질 키가 아닙니다.{hint}</translation>
    </message>
    <message>
      <source>{table}: the column {name} is not a soil key, and is not used.</source>
      <translation>{table}: {name} 열은 토질 키가 아니므로 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>without a name</source>
      <translation>이름 없음</translation>
    </message>
    <message>
      <source>{folder} is not a screening, and has no scenario. Give the scenario file.</source>
      <translation>{folder}은(는) 스크리닝이 아니며 시나리오가 없습니다. 시나리오 파일을 지정하세요.</translation>
    </message>
    <message>
      <source>The screening</source>
      <translation>선별 평가</translation>
    </message>
    <message>
      <source>The soil is "{text}". Name a texture such as sandy_loam, a USCS class such as SM, or the family granite, sandy or cohesive.{hint} A map of soils goes in a scenario, as [soil] zones.</source>
      <translation>흙이 "{text}"(으)로 지정되어 있습니다. sandy_loam 같은 토성, SM 같은 USCS 분류, 또는 흙 계열 granite, sandy, cohesive 중 하나를 지정하세요.{hint} 토양도는 시나리오의 [soil] zones에 지정합니다.</translation>
    </message>
    <message>
      <source>The cover is "{text}"; it must be a file, or one of {kinds}.</source>
      <translation>토지피복이 "{text}"입니다. 파일이거나 {kinds} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>{path} is TRIGRS's input, and is left alone. rainslope import makes a table of it.</source>
      <translation>{path}은(는) TRIGRS의 입력이므로 그대로 둡니다. rainslope import를 사용하면 표로 만들 수 있습니다.</translation>
    </message>
    <message>
      <source>{path} can be changed only if it is CSV. Save it as that, or paste the values in.</source>
      <translation>{path}은(는) CSV일 때만 변경할 수 있습니다. 그 형식으로 저장하거나 값을 붙여 넣으세요.</translation>
    </message>
    <message>
      <source>Zone {zone} has {count} horizons in {path}. Choose one with --horizon, counting rows from the top.</source>
      <translation>{path}에서 구역 {zone}의 토층은 {count}개입니다. 위에서부터 행을 세어 --horizon으로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {strerror}. Is it open in another program?</source>
      <translation>{path}을(를) 저장할 수 없습니다: {strerror}. 다른 프로그램에서 열려 있습니까?</translation>
    </message>
    <message>
      <source>Power law</source>
      <translation>멱함수</translation>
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
      <source>Free drainage</source>
      <translation>자유 배수</translation>
    </message>
    <message>
      <source>Fixed water table</source>
      <translation>고정 지하수위</translation>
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
      <source>Built up</source>
      <translation>시가지</translation>
    </message>
    <message>
      <source>Bare ground</source>
      <translation>나지</translation>
    </message>
    <message>
      <source>Open water</source>
      <translation>수역</translation>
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
      <source>{project}: the soils of a TRIGRS project, read in {units}, with Gardner's curve. For its depths, water and rain too, use rainslope import.</source>
      <translation>{project}: TRIGRS 프로젝트의 흙이며, {units} 단위로 읽고 Gardner 곡선을 적용합니다. 토심, 지하수, 강우도 가져오려면 rainslope import를 사용하세요.</translation>
    </message>
    <message>
      <source>{project}: TRIGRS takes zone {saturated} as saturated, so it has no retention curve. It gets one with the same diffusivity.</source>
      <translation>{project}: TRIGRS는 구역 {saturated}을(를) 포화 상태로 간주하므로 함수특성곡선이 없습니다. 확산계수가 같은 곡선을 적용합니다.</translation>
    </message>
    <message>
      <source>{key} is {soil:g}, and is lowered to the greatest allowed, {most:g}.</source>
      <translation>{key} 값이 {soil:g}이므로 최대 허용값인 {most:g}(으)로 낮춥니다.</translation>
    </message>
    <message>
      <source>{place}, read in {units}</source>
      <translation>{place}, {units} 단위로 읽음</translation>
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
      <source>{project}: uww, the weight of water, is {water_weight:g}, so the project's units are not known. Convert it to metres, seconds and pascals, in which uww is 9800.</source>
      <translation>{project}: 물의 단위중량 uww가 {water_weight:g}이므로 프로젝트의 단위를 알 수 없습니다. 미터, 초, 파스칼 단위로 변환하세요. 이때 uww는 9800입니다.</translation>
    </message>
    <message>
      <source>No soil is {soil_depth:g} m deep and lets {slowest:g} m/s through, so lengths are assumed to be centimetres, and times hours. If they are not, convert the project to metres and seconds.</source>
      <translation>토심이 {soil_depth:g} m이고 투수계수가 {slowest:g} m/s인 흙은 없으므로 길이는 센티미터, 시간은 시간(h) 단위로 가정합니다. 그렇지 않으면 프로젝트를 미터와 초 단위로 변환하세요.</translation>
    </message>
    <message>
      <source>metres, seconds</source>
      <translation>미터, 초</translation>
    </message>
    <message>
      <source>centimetres, hours</source>
      <translation>센티미터, 시간</translation>
    </message>
    <message>
      <source>{ sd = 1.5 }, { cv = 0.3, distribution = "lognormal" }, { low = 2, high = 6 } or { values = [2, 3, 6] }</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} is {value}; it must be true or false.</source>
      <translation>{key} 값이 {value}입니다. true 또는 false여야 합니다.</translation>
    </message>
    <message>
      <source>a power of two from {sample_counts} to {other_sample_counts}</source>
      <translation>{sample_counts}~{other_sample_counts} 범위의 2의 거듭제곱</translation>
    </message>
    <message>
      <source>a whole number, 0 or more</source>
      <translation>0 이상의 정수</translation>
    </message>
    <message>
      <source>{key} is {number:g}; it must be {wanted}.</source>
      <translation>{key} 값이 {number:g}입니다. {wanted}이어야 합니다.</translation>
    </message>
    <message>
      <source>{name}: give each zone's spreads under a line [uncertainty.zone.NAME].</source>
      <translation>{name}: 각 구역의 변동폭은 [uncertainty.zone.NAME] 줄 아래에 지정하세요.</translation>
    </message>
    <message>
      <source>{key} is {value}; it must be a number.</source>
      <translation>{key} 값이 {value}입니다. 숫자여야 합니다.</translation>
    </message>
    <message>
      <source>The values of {key} must be a list of 1 to {most} numbers, such as [0, 2e-7, 1e-6].</source>
      <translation>{key}의 values는 [0, 2e-7, 1e-6]처럼 1개에서 {most}개의 숫자 목록이어야 합니다.</translation>
    </message>
    <message>
      <source>These can: {uncertain_keys}.</source>
      <translation>가능한 항목: {uncertain_keys}.</translation>
    </message>
    <message>
      <source>{key} cannot have a spread.{hint}</source>
      <translation>{key}에는 변동폭을 지정할 수 없습니다.{hint}</translation>
    </message>
    <message>
      <source>{key} needs sd, or cv, or low and high, or values, as in {example}.</source>
      <translation>{key}에는 {example}처럼 sd, cv, low와 high, 또는 values가 필요합니다.</translation>
    </message>
    <message>
      <source>uniform, with low and high</source>
      <translation>uniform(low와 high 사용 시)</translation>
    </message>
    <message>
      <source>one of {distributions}</source>
      <translation>{distributions} 중 하나</translation>
    </message>
    <message>
      <source>the distribution of {key} is "{kind}"; it must be {allowed}.</source>
      <translation>{key}의 분포가 "{kind}"입니다. {allowed}이어야 합니다.</translation>
    </message>
    <message>
      <source>{key} has its low above its high.</source>
      <translation>{key}의 low가 high보다 큽니다.</translation>
    </message>
    <message>
      <source>the sd of {key} is {sd:g}; it must be 0 to {high:g}.</source>
      <translation>{key}의 sd가 {sd:g}입니다. 0~{high:g} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>the cv of {key} is {cv:g}; it must be 0 to {most}. For 30 %, write 0.3.</source>
      <translation>{key}의 cv가 {cv:g}입니다. 0에서 {most} 사이여야 합니다. 30 %는 0.3으로 쓰세요.</translation>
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
      <source>{checked} has both [[soil.horizon]] and a table. Give the horizons as rows of {table}.</source>
      <translation>{checked}에 [[soil.horizon]]과 표가 모두 있습니다. 토층을 {table}의 행으로 지정하세요.</translation>
    </message>
    <message>
      <source>In {checked}, sand and clay give the zones. Leave out zones and horizons, or those two.</source>
      <translation>{checked}에서는 sand와 clay로 구역을 정합니다. 구역과 토층을 빼거나, 이 두 항목을 빼세요.</translation>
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
      <source>{table}, zone {name}</source>
      <translation>{table}, 구역 {name}</translation>
    </message>
    <message>
      <source>{where} gives both {both} and {other_both}. Keep one of them.</source>
      <translation>{where}에 {both}과(와) {other_both}이(가) 모두 지정되어 있습니다. 그중 하나만 남기세요.</translation>
    </message>
    <message>
      <source>every horizon but the last needs its thickness_m.</source>
      <translation>마지막을 제외한 모든 토층에 thickness_m이 필요합니다.</translation>
    </message>
    <message>
      <source>{key} belongs to the whole column, but differs between its horizons.</source>
      <translation>{key}은(는) 토주 전체에 적용되는 값인데 토층마다 다릅니다.</translation>
    </message>
    <message>
      <source>{table}, zone {where}</source>
      <translation>{table}, 구역 {where}</translation>
    </message>
    <message>
      <source>{key} is not used, because {reason}.</source>
      <translation>{key}은(는) 사용하지 않습니다. 이유: {reason}.</translation>
    </message>
    <message>
      <source>[units] is not used for {unused_units}, because it holds only for rasters.</source>
      <translation>[units]는 래스터에만 적용되므로 {unused_units}에는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>With n below 1.5, plain VGM conductivity overstates safety. "modified_vgm" avoids that.</source>
      <translation>n이 1.5 미만이면 기본 VGM 투수계수는 안전성을 과대평가합니다. "modified_vgm"을 사용하면 이를 피할 수 있습니다.</translation>
    </message>
    <message>
      <source>Fredlund and Xing's curve has no residual water, so all the water in a dry soil counts toward its suction stress. That gives a higher FS in dry soil than the other models do.</source>
      <translation>Fredlund와 Xing의 곡선에는 잔류 수분이 없으므로 건조한 흙의 모든 수분이 흡수응력에 반영됩니다. 그래서 건조한 흙에서는 다른 모델보다 안전율이 높게 나옵니다.</translation>
    </message>
    <message>
      <source>{name} has format = {format}; this release reads format {other_format}.</source>
      <translation>{name}은(는) format = {format}입니다. 이 버전은 형식 {other_format}을(를) 읽습니다.</translation>
    </message>
    <message>
      <source>{name} is a scenario. Give the line to cut it along, with --line.</source>
      <translation>{name}은(는) 시나리오입니다. --line으로 단면선을 지정하세요.</translation>
    </message>
    <message>
      <source>{name}: {key} is not a key of a section.{hint}</source>
      <translation>{name}: {key}은(는) 단면의 키가 아닙니다.{hint}</translation>
    </message>
    <message>
      <source>{name} has no ground. Add a [[layer]] with its polygon.</source>
      <translation>{name}에 지반이 없습니다. 폴리곤을 가진 [[layer]]를 추가하세요.</translation>
    </message>
    <message>
      <source>{name} has more than {most_points:,} points. Simplify its lines.</source>
      <translation>{name}의 점이 {most_points:,}개를 넘습니다. 선을 단순화하세요.</translation>
    </message>
    <message>
      <source>{name}: {needs_surface} needs a free water table. Remove free_surface = false.</source>
      <translation>{name}: {needs_surface}에는 자유 지하수위가 필요합니다. free_surface = false를 삭제하세요.</translation>
    </message>
    <message>
      <source>{name}: begin each {kind} with a line [[{kind}]], in double brackets.</source>
      <translation>{name}: 각 {kind}은(는) 이중 대괄호를 쓴 [[{kind}]] 줄로 시작하세요.</translation>
    </message>
    <message>
      <source>{name}: begin {key} with a line [{key}], in single brackets.</source>
      <translation>{name}: {key}은(는) 대괄호가 하나인 [{key}] 줄로 시작하세요.</translation>
    </message>
    <message>
      <source>gauges and grids need a map. Cut a scenario with --line and --storm.</source>
      <translation>여러 우량계와 격자에는 지도가 필요합니다. --line과 --storm으로 시나리오를 자르세요.</translation>
    </message>
    <message>
      <source>In {section}, {layers} {verb} no {what}. {way_out}</source>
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
      <source>In {name}, {label} is for the layer "{strangers}", but the layers are {names}.</source>
      <translation>{name}에서 {label}은(는) 지층 "{strangers}"에 대한 것이지만, 지층은 {names}입니다.</translation>
    </message>
    <message>
      <source>In {name}, {label} and {other_label} both hold in {label_3}. Join them into one line, or give each its own layers.</source>
      <translation>{name}에서 {label}과(와) {other_label}이(가) 모두 {label_3}에 적용됩니다. 하나의 선으로 합치거나 각각에 별도의 지층을 지정하세요.</translation>
    </message>
    <message>
      <source>{name} does not say how wet the storm starts. Give water_table_m under [water], a [[piezometric]] line, or a [[head]].</source>
      <translation>{name}에 호우 시작 시의 습윤 상태가 없습니다. [water]의 water_table_m, [[piezometric]] 선 또는 [[head]]를 지정하세요.</translation>
    </message>
    <message>
      <source>{name} starts the storm from both {starts} and {other_starts}. Keep one of them.</source>
      <translation>{name}은(는) 호우의 초기 조건으로 {starts}과(와) {other_starts}을(를) 모두 지정합니다. 그중 하나만 남기세요.</translation>
    </message>
    <message>
      <source>{name} has both ru and [rain]. In a storm the pressures are solved, so remove one of them.</source>
      <translation>{name}에 ru와 [rain]이 모두 있습니다. 호우에서는 수압을 해석하므로 둘 중 하나를 제거하세요.</translation>
    </message>
    <message>
      <source>{name}, [water]: {starts} is the start of a storm. Add [rain], or draw a [[piezometric]] line.</source>
      <translation>{name}, [water]: {starts}은(는) 호우의 초기 조건입니다. [rain]을 추가하거나 [[piezometric]] 선을 그리세요.</translation>
    </message>
    <message>
      <source>{name}, [water]: max_suction_kpa holds above a [[piezometric]] line, and there is none.</source>
      <translation>{name}, [water]: max_suction_kpa는 [[piezometric]] 선 위에 적용되는데, 그 선이 없습니다.</translation>
    </message>
    <message>
      <source>{name} has both ru under [water] and other water. Keep one, or give ru in the layers that have it.</source>
      <translation>{name}에 [water]의 ru와 다른 지하수 조건이 모두 있습니다. 하나만 남기거나, ru를 해당 지층에 지정하세요.</translation>
    </message>
    <message>
      <source>{name}: [[piezometric]] is for a slip. Give the layers cohesion_kpa and friction_deg.</source>
      <translation>{name}: [[piezometric]]은 활동면 해석용입니다. 지층에 cohesion_kpa와 friction_deg를 지정하세요.</translation>
    </message>
    <message>
      <source>{name}, {label}: rain_mm_day is missing.</source>
      <translation>{name}, {label}: rain_mm_day가 없습니다.</translation>
    </message>
    <message>
      <source>{name} has no fixed head, so the water has no level. Add a [[head]] with line and head_m.</source>
      <translation>{name}에 고정 수두가 없어 수위가 정해지지 않습니다. line과 head_m이 있는 [[head]]를 추가하세요.</translation>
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
      <source>{missing} is missing.</source>
      <translation>{missing}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>give either polygon, or the line of its base.</source>
      <translation>polygon 또는 바닥의 line 중 하나를 지정하세요.</translation>
    </message>
    <message>
      <source>its {shape}</source>
      <translation>해당 {shape}</translation>
    </message>
    <message>
      <source>the polygon crosses itself or has no area. List its corners in order around it.</source>
      <translation>폴리곤이 자체 교차하거나 면적이 없습니다. 꼭짓점을 둘레를 따라 순서대로 나열하세요.</translation>
    </message>
    <message>
      <source>Did you mean {meant}?</source>
      <translation>혹시 {meant}인가요?</translation>
    </message>
    <message>
      <source>It goes at the top of the file.</source>
      <translation>파일의 맨 위에 있어야 합니다.</translation>
    </message>
    <message>
      <source>{key} is not a key of {owner}.{hint}</source>
      <translation>{key}은(는) {owner}의 키가 아닙니다.{hint}</translation>
    </message>
    <message>
      <source>The keys are {known}.</source>
      <translation>사용할 수 있는 키는 {known}입니다.</translation>
    </message>
    <message>
      <source>{place} must be {fewest} or more different points [x, z], as in [[0, 0], [12.5, 0], [12.5, 4]].</source>
      <translation>{place}은(는) [[0, 0], [12.5, 0], [12.5, 4]]처럼 서로 다른 점 [x, z] {fewest}개 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>the line turns back, or is upright, at {point_text}. List its points from one end to the other.</source>
      <translation>선이 {point_text}에서 되돌아가거나 수직입니다. 점을 한쪽 끝에서 다른 쪽 끝까지 차례로 나열하세요.</translation>
    </message>
    <message>
      <source>{table} needs the columns {profile_columns}, and a row for each pressure.</source>
      <translation>{table}에는 {profile_columns} 열과 수압마다 한 행이 필요합니다.</translation>
    </message>
    <message>
      <source>{name} is "{cell}"; it must be a number from {low:,} to {high:,}.</source>
      <translation>{name}이(가) "{cell}"입니다. {low:,}부터 {high:,}까지의 숫자여야 합니다.</translation>
    </message>
    <message>
      <source>{place} gives both {given} and {others}. Keep one of them.</source>
      <translation>{place}에 {given}과(와) {others}이(가) 모두 지정되어 있습니다. 그중 하나만 남기세요.</translation>
    </message>
    <message>
      <source>Bishop's method holds only for circles. Use method = "spencer".</source>
      <translation>Bishop 방법은 원호에만 적용됩니다. method = "spencer"를 사용하세요.</translation>
    </message>
    <message>
      <source>crack_water_m is {crack_water_m:g}, which is more than crack_depth_m.</source>
      <translation>crack_water_m이 {crack_water_m:g}로, crack_depth_m보다 큽니다.</translation>
    </message>
    <message>
      <source>give circle as { centre = [x, z], radius_m = r }, with r above 0.</source>
      <translation>circle은 { centre = [x, z], radius_m = r }로 지정하고, r은 0보다 커야 합니다.</translation>
    </message>
    <message>
      <source>between must be two different x, as in [10, 45].</source>
      <translation>between은 [10, 45]처럼 서로 다른 두 x 값이어야 합니다.</translation>
    </message>
    <message>
      <source>{place} gives both {both} and {other_both}. Keep one of them.</source>
      <translation>{place}에 {both}과(와) {other_both}이(가) 모두 지정되어 있습니다. 그중 하나만 남기세요.</translation>
    </message>
    <message>
      <source>friction_deg is {friction_deg:g}. Is it in radians or a tangent? Undrained clay has 0.</source>
      <translation>friction_deg가 {friction_deg:g}입니다. 라디안이나 탄젠트 값입니까? 비배수 점토는 0입니다.</translation>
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
      <source>The water tables agree along {agree:.0%} of the line. The section is wetter along {wetter:.0%}, and the columns along {drier:.0%}.</source>
      <translation>단면선의 {agree:.0%} 구간에서 지하수위가 일치합니다. {wetter:.0%} 구간에서는 단면이, {drier:.0%} 구간에서는 토주가 더 습윤합니다.</translation>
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
      <source>The map's least FS along the line is {fs_text}.</source>
      <translation>선을 따른 지도의 최소 안전율은 {fs_text}입니다.</translation>
    </message>
    <message>
      <source>The section is weaker than any cell of the map along the line. The map may be too safe here.</source>
      <translation>단면의 안전율이 선을 따른 지도의 어느 셀보다도 낮습니다. 이곳에서는 지도가 실제보다 안전하게 나타날 수 있습니다.</translation>
    </message>
    <message>
      <source>Where the map is weakest the line falls at {own:.0f}°, and the ground at {steepest:.0f}°. The section may be too safe: draw the line straight down the slope.</source>
      <translation>지도의 안전율이 가장 낮은 곳에서 선의 경사는 {own:.0f}°, 지반의 경사는 {steepest:.0f}°입니다. 단면이 실제보다 안전하게 나타날 수 있습니다. 선을 최대 경사 방향으로 그리세요.</translation>
    </message>
    <message>
      <source>The ground at that point is level, or has no data, so no line leads down from it. Draw one.</source>
      <translation>그 지점의 지반은 평탄하거나 자료가 없어 아래로 이어지는 선이 없습니다. 선을 직접 그리세요.</translation>
    </message>
    <message>
      <source>zone {zones}</source>
      <translation>구역 {zones}</translation>
    </message>
    <message>
      <source>horizon {number}</source>
      <translation>토층 {number}</translation>
    </message>
    <message>
      <source>The line is off the DEM at {vertices:.8g}, {other_vertices:.8g}. {dem} spans {span}.</source>
      <translation>단면선이 {vertices:.8g}, {other_vertices:.8g}에서 DEM을 벗어납니다. {dem}의 범위는 {span}입니다.</translation>
    </message>
    <message>
      <source>It has no CRS: set [terrain] crs.</source>
      <translation>좌표계가 없습니다: [terrain] crs를 설정하세요.</translation>
    </message>
    <message>
      <source>The line is {along:,.0f} m long; it must be from two cells to {longest_m:,} m.</source>
      <translation>단면선의 길이가 {along:,.0f} m입니다. 셀 두 개 이상, {longest_m:,} m 이하여야 합니다.</translation>
    </message>
    <message>
      <source>{features} must hold just one line, or one point.</source>
      <translation>{features}에는 선 하나 또는 점 하나만 있어야 합니다.</translation>
    </message>
    <message>
      <source>The line must be a file, or two or more points in the DEM's CRS, as "500100,3300200 500300,3300150". One point gives the line down the slope through it.</source>
      <translation>단면선은 파일이거나, "500100,3300200 500300,3300150"처럼 DEM 좌표계로 나타낸 두 개 이상의 점이어야 합니다. 점이 하나이면 그 점을 지나는 경사 방향의 선을 씁니다.</translation>
    </message>
    <message>
      <source>At {distance:,.0f} m the line is off the DEM's data: the cell lacks an input, or is outside the study area.</source>
      <translation>단면선이 {distance:,.0f} m 지점에서 DEM 자료를 벗어납니다: 셀에 입력이 없거나 대상 지역 밖입니다.</translation>
    </message>
    <message>
      <source>{total_mm:.4g} mm of rain on a line of {distance:,.0f} m</source>
      <translation>강우 {total_mm:.4g} mm, 선의 길이 {distance:,.0f} m</translation>
    </message>
    <message>
      <source>Steady seepage under {antecedent_mm_day:.3g} mm of rain a day</source>
      <translation>일강우량 {antecedent_mm_day:.3g} mm에서의 정상 침투</translation>
    </message>
    <message>
      <source>The rain along the line is {totals:.4g} to {other_totals:.4g} mm. All of the section gets the most.</source>
      <translation>선을 따른 강우량은 {totals:.4g}~{other_totals:.4g} mm입니다. 단면 전체에 최댓값을 적용합니다.</translation>
    </message>
    <message>
      <source>The columns along the line could not be solved. Try another line, or check the soil.</source>
      <translation>단면선상의 토주를 해석하지 못했습니다. 다른 단면선을 사용하거나 토질을 확인하세요.</translation>
    </message>
    <message>
      <source>In {section}, {label} does not lie on or in the ground. Check its points.</source>
      <translation>{section}에서 {label}이(가) 지반의 표면이나 내부에 있지 않습니다. 점의 좌표를 확인하세요.</translation>
    </message>
    <message>
      <source>In {section}, {label} is not on open ground. Put it on a layer's edge, clear of walls and structures.</source>
      <translation>{section}에서 {label}이(가) 노출된 지반면에 있지 않습니다. 벽체와 구조물을 피해 지층의 가장자리에 배치하세요.</translation>
    </message>
    <message>
      <source>In {section}, {label} meets another head at {point_text}, where the flow would be infinite. Leave a gap, or put a wall between them.</source>
      <translation>{section}에서 {label}이(가) {point_text} 지점에서 다른 수두와 만나 흐름이 무한대가 됩니다. 간격을 두거나 사이에 벽체를 배치하세요.</translation>
    </message>
    <message>
      <source>In {section}, the ground near {point_text} is cut off from every fixed head. Close the gap between the layers, or give it a head.</source>
      <translation>{section}에서 {point_text} 부근의 지반이 어느 고정 수두와도 연결되어 있지 않습니다. 지층 사이의 틈을 없애거나 수두를 지정하세요.</translation>
    </message>
    <message>
      <source>In {section}, the layers leave a gap at x = {middles:.5g}. Close it.</source>
      <translation>{section}에서 x = {middles:.5g}의 지층 사이에 틈이 있습니다. 틈을 메우세요.</translation>
    </message>
    <message>
      <source>In {section}, {label} and {other_label} overlap near {point_text}. Let them share their boundary.</source>
      <translation>{section}에서 {label}과(와) {other_label}이(가) {point_text} 부근에서 겹칩니다. 서로 경계를 공유하게 하세요.</translation>
    </message>
    <message>
      <source>In {section}, the structures leave no ground.</source>
      <translation>{section}에서 구조물을 빼면 남는 지반이 없습니다.</translation>
    </message>
    <message>
      <source>{section} has details too fine to mesh near {point_text}.</source>
      <translation>{section}의 {point_text} 부근은 형상이 너무 세밀하여 요소망을 만들 수 없습니다.</translation>
    </message>
    <message>
      <source>The layers enclose a hollow near {point}. Unless a head is on them, its sides are sealed.</source>
      <translation>{point} 부근에 지층으로 둘러싸인 빈 공간이 있습니다. 수두를 지정하지 않으면 그 경계면은 불투수로 처리됩니다.</translation>
    </message>
    <message>
      <source>In {section}, {first} and {second} overlap near {point_text}. Let them share their boundary.</source>
      <translation>{section}에서 {first}과(와) {second}이(가) {point_text} 부근에서 겹칩니다. 서로 경계를 공유하게 하세요.</translation>
    </message>
    <message>
      <source>The section has a sliver too thin to mesh. Thicken it, or let its lines share their points.</source>
      <translation>단면에 너무 얇아 요소망을 만들 수 없는 조각이 있습니다. 두껍게 하거나 선들이 점을 공유하게 하세요.</translation>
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
      <source>Pore pressure</source>
      <translation>간극수압</translation>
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
      <source>No slip can move</source>
      <translation>움직일 수 있는 활동면 없음</translation>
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
      <source>{names} go with a line. A section's file has its own keys.</source>
      <translation>{names}은(는) 선과 함께 씁니다. 단면 파일에는 자체 키가 있습니다.</translation>
    </message>
    <message>
      <source>The section</source>
      <translation>단면</translation>
    </message>
    <message>
      <source>A scenario and rain_mm_day go with a line. In a section's file, give rain under [[recharge]].</source>
      <translation>시나리오와 rain_mm_day는 단면선과 함께 사용합니다. 단면 파일에서는 강우를 [[recharge]] 아래에 지정하세요.</translation>
    </message>
    <message>
      <source>The new result would replace its own section.toml in {result_path}. Choose another folder.</source>
      <translation>새 결과가 {result_path}에 있는 자신의 section.toml을 덮어쓰게 됩니다. 다른 폴더를 선택하세요.</translation>
    </message>
    <message>
      <source>{name} has no storm. Add [rain], with the keys that it has in a scenario.</source>
      <translation>{name}에 호우가 없습니다. 시나리오에서와 같은 키로 [rain]을 추가하세요.</translation>
    </message>
    <message>
      <source>rain_mm_day is for steady seepage, and a storm takes the scenario's rain. Keep one of them.</source>
      <translation>rain_mm_day는 정상 침투용이며, 호우에는 시나리오의 강우를 씁니다. 그중 하나만 남기세요.</translation>
    </message>
    <message>
      <source>rain_mm_day is {rain_mm_day:g}; it must be above 0, and at most {high:g}.</source>
      <translation>rain_mm_day 값이 {rain_mm_day:g}입니다. 0보다 크고 {high:g} 이하여야 합니다.</translation>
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
      <source>In {name}, the {words} of [slip]</source>
      <translation>{name}에서 [slip]의 {words}</translation>
    </message>
    <message>
      <source>{what} does not enter the ground. Check its numbers.</source>
      <translation>{what}이(가) 지반 안으로 들어가지 않습니다. 수치를 확인하세요.</translation>
    </message>
    <message>
      <source>{what} ends {depth:.3g} m under the ground, at {point_text}. Both its ends must reach the surface.</source>
      <translation>{what}이(가) 지표 아래 {depth:.3g} m, {point_text}에서 끝납니다. 양 끝이 모두 지표에 닿아야 합니다.</translation>
    </message>
    <message>
      <source>{what} passes under the lowest layer at {point_text}. Deepen that.</source>
      <translation>{what}이(가) {point_text}에서 최하부 지층 아래를 지납니다. 그 지층을 더 깊게 하세요.</translation>
    </message>
    <message>
      <source>{what} passes through a structure or a hollow. Lead it around that.</source>
      <translation>{what}이(가) 구조물이나 빈 공간을 지납니다. 그곳을 돌아가게 하세요.</translation>
    </message>
    <message>
      <source>No slip can move: the ground is level, or no slip fits into it.</source>
      <translation>움직일 수 있는 활동면이 없습니다. 지반이 평탄하거나 지반 안에 들어가는 활동면이 없습니다.</translation>
    </message>
    <message>
      <source>The upright ends of a section are held. If one is a free face, draw some ground in front of it.</source>
      <translation>단면의 연직 양 끝은 구속된 것으로 봅니다. 그중 하나가 자유면이면 그 앞에 지반을 조금 그리세요.</translation>
    </message>
    <message>
      <source>FS is {fs_text} by {methods} method.</source>
      <translation>안전율은 {fs_text}입니다({methods} 방법).</translation>
    </message>
    <message>
      <source>The weakest circle has an FS of {fs_text}.</source>
      <translation>가장 위험한 원호의 안전율은 {fs_text}입니다.</translation>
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
      <source>The file gives no water in {dry}, so that ground is taken as dry.</source>
      <translation>파일에 {dry}의 지하수 조건이 없어 그 지반을 건조한 것으로 봅니다.</translation>
    </message>
    <message>
      <source>The weakest slip has hardly any shear between its slices, so its FS may be too low. Compare it with the weakest circle's.</source>
      <translation>가장 취약한 활동면은 절편 사이의 전단력이 거의 없어 안전율이 과소평가되었을 수 있습니다. 가장 취약한 원호 활동면의 안전율과 비교하세요.</translation>
    </message>
    <message>
      <source>{section}, [slip]: between is off the ground, which spans x = {left:g} to {right:g}.</source>
      <translation>{section}, [slip]: between이 지반의 범위 x = {left:g}~{right:g}을(를) 벗어납니다.</translation>
    </message>
    <message>
      <source>In {section}, {label} covers none of the ground, which spans x = {left:g} to {right:g}.</source>
      <translation>{section}에서 {label}이(가) 지반의 범위 x = {left:g}~{right:g}과(와) 겹치지 않습니다.</translation>
    </message>
    <message>
      <source>In {section}, the layers leave a gap of {height:.2g} m near {point_text}, which no slip can cross. Let them share their boundary.</source>
      <translation>{section}에서 {point_text} 부근의 지층 사이에 {height:.2g} m의 틈이 있어 활동면이 지날 수 없습니다. 서로 경계를 공유하게 하세요.</translation>
    </message>
    <message>
      <source>In {section}, no forces can balance the slip of [slip]. Nothing may drive it, or it may rise too steeply at its toe. Try a smoother one, or a search.</source>
      <translation>{section}에서 [slip]의 활동면은 힘의 평형을 이룰 수 없습니다. 활동력이 없거나, 하단에서 너무 가파르게 올라갈 수 있습니다. 더 완만한 활동면이나 탐색을 시도하세요.</translation>
    </message>
    <message>
      <source>The slip runs from {first} to {last}, and is {depth_m:.2f} m deep.</source>
      <translation>활동면은 {first}에서 {last}까지이며 깊이는 {depth_m:.2f} m입니다.</translation>
    </message>
    <message>
      <source>Spencer's method finds no possible forces on the weakest circle, so its FS is Bishop's.</source>
      <translation>가장 위험한 원호에서 Spencer 방법으로는 가능한 힘을 찾지 못해 Bishop 방법의 안전율을 씁니다.</translation>
    </message>
    <message>
      <source>The forces on this slip are doubtful: its toe is too steep, its slices pull on each other, or their moments do not balance. Try a smoother slip, or a tension crack.</source>
      <translation>이 활동면의 힘은 신뢰하기 어렵습니다. 하단이 너무 가파르거나, 절편 사이에 인장력이 생기거나, 모멘트 평형이 맞지 않습니다. 더 완만한 활동면이나 인장균열을 시도하세요.</translation>
    </message>
    <message>
      <source>The weakest slip reaches the end of the section. A longer section may hold a weaker one.</source>
      <translation>안전율이 가장 낮은 활동면이 단면의 끝에 닿습니다. 더 긴 단면에는 더 위험한 활동면이 있을 수 있습니다.</translation>
    </message>
    <message>
      <source>The slip cuts through {label}, which adds no strength. A slip must go around a structure.</source>
      <translation>활동면이 {label}을(를) 가로지르며, 그 강도는 더해지지 않습니다. 활동면은 구조물을 돌아가야 합니다.</translation>
    </message>
    <message>
      <source>The weakest slip is a sliver, which the water in the crack pushes off the face. If the crack cannot fill there, set crack_water_m.</source>
      <translation>가장 취약한 활동체는 균열 속의 물이 사면 밖으로 밀어내는 얇은 조각입니다. 그곳의 균열에 물이 찰 수 없다면 crack_water_m을 설정하세요.</translation>
    </message>
    <message>
      <source>There is a hollow near {point_text}. No slip can cross it, and its roof is taken to hold.</source>
      <translation>{point_text} 부근에 공동이 있습니다. 활동면은 이를 지날 수 없으며 그 천장은 무너지지 않는 것으로 봅니다.</translation>
    </message>
    <message>
      <source>As a line, {label} puts no weight on a slip. Give its polygon, or a [[surcharge]].</source>
      <translation>{label}은(는) 선이므로 활동면에 하중을 가하지 않습니다. 폴리곤이나 [[surcharge]]를 지정하세요.</translation>
    </message>
    <message>
      <source>The water on the ground has a step at x = {x:.5g}, and its thrust on what holds it there is left out. FS may be too high: draw that as a structure's polygon.</source>
      <translation>지표수의 수위가 x = {x:.5g}에서 단차를 이루며, 이를 지지하는 것에 작용하는 수압은 제외됩니다. 안전율이 과대평가될 수 있습니다. 그 부분을 구조물 폴리곤으로 그리세요.</translation>
    </message>
    <message>
      <source>Water stands over a layer with ru. It adds weight there but no pore pressure, so FS may be too high.</source>
      <translation>ru가 지정된 지층 위에 물이 고여 있습니다. 그곳에 하중은 더해지지만 간극수압은 더해지지 않으므로 안전율이 과대평가될 수 있습니다.</translation>
    </message>
    <message>
      <source>The pore pressure is negative near {point_text}, but all the ground is taken as saturated. For a water table, set free_surface = true, or add a [[seepage]] line.</source>
      <translation>{point_text} 부근의 간극수압이 음수이지만 지반 전체를 포화 상태로 간주합니다. 지하수위를 구하려면 free_surface = true로 설정하거나 [[seepage]] 선을 추가하세요.</translation>
    </message>
    <message>
      <source>The safety against {name} is only {safety:.2f}, near {place}.</source>
      <translation>{place} 부근에서 {name}에 대한 안전율이 {safety:.2f}에 불과합니다.</translation>
    </message>
    <message>
      <source>The point {point_text} is outside the ground.</source>
      <translation>점 {point_text}이(가) 지반 밖에 있습니다.</translation>
    </message>
    <message>
      <source>{loose:.3g} m of {label} do not touch the ground, and have no effect. Any ground under them is sealed. Let the line follow the ground.</source>
      <translation>{label} 중 {loose:.3g} m는 지반에 닿지 않아 영향이 없습니다. 그 아래의 지반은 불투수로 처리됩니다. 선이 지반을 따라가게 하세요.</translation>
    </message>
    <message>
      <source>The tip of {label} is on a contact at {point_text}, and water passes through that point by an amount that depends on the mesh. Key it in, or leave a gap.</source>
      <translation>{label}의 선단이 {point_text}에서 지층 경계에 놓여 있어, 그 점을 지나는 유량이 요소망에 따라 달라집니다. 근입시키거나 간격을 두세요.</translation>
    </message>
    <message>
      <source>The water table of {name} did not settle. Try another number of unknowns.</source>
      <translation>{name}의 지하수위가 수렴하지 않았습니다. 미지수의 개수를 바꿔 보세요.</translation>
    </message>
    <message>
      <source>The water of {section} does not balance, because its conductivities differ too much. Leave out the tightest layer, or make it a wall.</source>
      <translation>투수계수의 차이가 너무 커서 {section}의 물수지가 맞지 않습니다. 투수성이 가장 낮은 지층을 빼거나 벽체로 바꾸세요.</translation>
    </message>
    <message>
      <source>The discharge is {discharge:.4g} m³/s per metre, or {other_discharge:.4g} m³ a day.</source>
      <translation>유량은 1 m당 {discharge:.4g} m³/s, 즉 하루 {other_discharge:.4g} m³입니다.</translation>
    </message>
    <message>
      <source>The shape factor Nf/Nd is {shape_factor:.3g}, with the conductivity of {reference_layer}.</source>
      <translation>형상계수 Nf/Nd는 {reference_layer}의 투수계수 기준으로 {shape_factor:.3g}입니다.</translation>
    </message>
    <message>
      <source>The exit gradient is {exit_gradient:.3g} at {point_text}, over a depth of {exit_depth_m:g} m.</source>
      <translation>{point_text}에서 유출 동수경사는 깊이 {exit_depth_m:g} m 구간에 대해 {exit_gradient:.3g}입니다.</translation>
    </message>
    <message>
      <source>The safety against {name} is {facts:.3g} at {point_text}.</source>
      <translation>{point_text}에서 {name}에 대한 안전율은 {facts:.3g}입니다.</translation>
    </message>
    <message>
      <source>The uplift on {name} is {uplift_kn_per_m:,.1f} kN per metre.</source>
      <translation>{name}에 작용하는 양압력은 1 m당 {uplift_kn_per_m:,.1f} kN입니다.</translation>
    </message>
    <message>
      <source>The storm of {section}</source>
      <translation>{section}의 호우</translation>
    </message>
    <message>
      <source>Cut the rain with start and end.</source>
      <translation>start와 end로 강우를 자르세요.</translation>
    </message>
    <message>
      <source>In {section}, the rain finds no open ground. Check the heads and [[recharge]] lines.</source>
      <translation>{section}에는 비가 닿는 지표가 없습니다. 수두 조건과 [[recharge]] 선을 확인하세요.</translation>
    </message>
    <message>
      <source>In {section}, no [[piezometric]] line gives the start of {label}. Add one.</source>
      <translation>{section}에 {label}의 초기 조건을 주는 [[piezometric]] 선이 없습니다. 하나 추가하세요.</translation>
    </message>
    <message>
      <source>The least FS is {fs_text}, at hour {fs_min_h:.4g}.</source>
      <translation>최소 안전율은 {fs_text}이며 {fs_min_h:.4g} h에 나타납니다.</translation>
    </message>
    <message>
      <source>Before the rain it is {fs_text}.</source>
      <translation>강우 전에는 {fs_text}입니다.</translation>
    </message>
    <message>
      <source>FS falls below 1 after {failure_time_h:.1f} h.</source>
      <translation>안전율이 {failure_time_h:.1f} h 후에 1 미만으로 떨어집니다.</translation>
    </message>
    <message>
      <source>FS stays above 1.</source>
      <translation>안전율이 1보다 높게 유지됩니다.</translation>
    </message>
    <message>
      <source>The storm starts from the steady state under {rate:.3g} mm of rain a day.</source>
      <translation>호우는 일강우량 {rate:.3g} mm의 정상상태에서 시작합니다.</translation>
    </message>
    <message>
      <source>Of the rain, {runoff:.0%} runs off. The water balance closes to {balance_error:.3%}.</source>
      <translation>강우 중 {runoff:.0%}이(가) 유출됩니다. 물수지 오차는 {balance_error:.3%}입니다.</translation>
    </message>
    <message>
      <source>The uplift on {name} reaches {uplift_kn_per_m:,.1f} kN per metre, at hour {time_h:.4g}.</source>
      <translation>{name}의 양압력은 1 m당 {uplift_kn_per_m:,.1f} kN에 이르며 {time_h:.4g} h에 나타납니다.</translation>
    </message>
    <message>
      <source>The steady state before the storm did not converge, so there is no FS.</source>
      <translation>호우 전의 정상상태가 수렴하지 않아 안전율이 없습니다.</translation>
    </message>
    <message>
      <source>The flow did not converge after hour {until:.4g}. There is no FS from then on, and no least FS.</source>
      <translation>{until:.4g} h 이후 흐름이 수렴하지 않았습니다. 그 이후의 안전율과 최소 안전율은 없습니다.</translation>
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
      <source>FS is below 1 before the rain. Doubt the strength, the soil depth or the starting water.</source>
      <translation>강우 전에 안전율이 1 미만입니다. 강도, 토심 또는 초기 수분 상태를 재검토하세요.</translation>
    </message>
    <message>
      <source>FS is still falling at the end, and the slope may fail later. Add dry_tail_h under [rain].</source>
      <translation>종료 시점에도 안전율이 계속 낮아지고 있어 사면이 나중에 파괴될 수 있습니다. [rain]에 dry_tail_h를 추가하세요.</translation>
    </message>
    <message>
      <source>At hour {hours:.4g} no forces can balance the given slip, so it has no FS then.</source>
      <translation>{hours:.4g} h에는 지정한 활동면이 힘의 평형을 이룰 수 없어 그때의 안전율이 없습니다.</translation>
    </message>
    <message>
      <source>{place} has a scaled unit. Give the readings in a plain one, such as kPa, m or %.</source>
      <translation>{place}의 단위에 배율이 붙어 있습니다. kPa, m, %처럼 배율 없는 단위로 주세요.</translation>
    </message>
    <message>
      <source>{place} names the units {units} and {other_units}. Keep one, as in suction_40cm_kPa.</source>
      <translation>{place}에 단위가 {units}과(와) {other_units} 두 개 있습니다. suction_40cm_kPa처럼 하나만 남기세요.</translation>
    </message>
    <message>
      <source>{place} is in {other}. Give the water content by volume, in m3/m3 or %.</source>
      <translation>{place}의 단위는 {other}입니다. 체적함수비를 m3/m3 또는 %로 주세요.</translation>
    </message>
    <message>
      <source>{place} does not give its unit. Name it depth_m or depth_cm.</source>
      <translation>{place}에 단위가 없습니다. 이름을 depth_m 또는 depth_cm로 하세요.</translation>
    </message>
    <message>
      <source>{place} can be read as more than one depth. Name one, as in VWC_20cm or VWC_0.2m.</source>
      <translation>{place}은(는) 여러 깊이로 읽힐 수 있습니다. VWC_20cm 또는 VWC_0.2m처럼 깊이를 하나만 적으세요.</translation>
    </message>
    <message>
      <source>Name them as in VWC_20cm, suction_40cm_kPa or water_table_m; or give depth_m, water_content and pressure_kpa.</source>
      <translation>VWC_20cm, suction_40cm_kPa, water_table_m처럼 이름을 붙이거나 depth_m, water_content, pressure_kpa 열을 주세요.</translation>
    </message>
    <message>
      <source>The order of the sensors' dates is {date_order}; it must be one of {date_orders}.</source>
      <translation>센서 날짜 순서가 {date_order}입니다. {date_orders} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>{table} has no column of a sensor's readings. {form}</source>
      <translation>{table}에 센서 측정값 열이 없습니다. {form}</translation>
    </message>
    <message>
      <source>{place} is left out, since it does not count from the ground or from the sensor. Give a depth below the ground, as water_table_m.</source>
      <translation>{place}은(는) 지표나 센서를 기준으로 한 값이 아니어서 제외합니다. water_table_m처럼 지표 아래 깊이로 주세요.</translation>
    </message>
    <message>
      <source>{place} is left out, since it names no depth.</source>
      <translation>{place}은(는) 깊이가 없어 제외합니다.</translation>
    </message>
    <message>
      <source>at {depth_m:g} m</source>
      <translation>깊이 {depth_m:g} m</translation>
    </message>
    <message>
      <source>{table} has no readings that can be used.</source>
      <translation>{table}에 쓸 수 있는 측정값이 없습니다.</translation>
    </message>
    <message>
      <source>{table} holds {count:,} sensors; the limit is {most_sensors}.</source>
      <translation>{table}에 센서가 {count:,}개 있습니다. 한도는 {most_sensors}개입니다.</translation>
    </message>
    <message>
      <source>Columns that are not used: {others}.</source>
      <translation>쓰지 않은 열: {others}.</translation>
    </message>
    <message>
      <source>{place} has other columns than the rows below it. Part them with commas.</source>
      <translation>{place}의 열이 그 아래 행들과 다릅니다. 쉼표로 구분하세요.</translation>
    </message>
    <message>
      <source>{table} has several columns of depths: {title}.</source>
      <translation>{table}에 깊이 열이 여러 개 있습니다: {title}.</translation>
    </message>
    <message>
      <source>{place} has both signs. Give each depth below the ground.</source>
      <translation>{place}에 양수와 음수가 섞여 있습니다. 모든 깊이를 지표 아래 깊이로 주세요.</translation>
    </message>
    <message>
      <source>{place} has a reading, but no depth.</source>
      <translation>{place}에 측정값은 있지만 깊이가 없습니다.</translation>
    </message>
    <message>
      <source>{place} has different readings at the same time, {repeated:,} times. If they are of several probes, name each in a column sensor.</source>
      <translation>{place}에 같은 시각의 서로 다른 측정값이 {repeated:,}번 있습니다. 여러 센서의 값이라면 sensor 열에 각각의 이름을 적으세요.</translation>
    </message>
    <message>
      <source>Pressure at {depth_m:g} m</source>
      <translation>{depth_m:g} m 깊이의 압력</translation>
    </message>
    <message>
      <source>Water content at {depth_m:g} m</source>
      <translation>{depth_m:g} m 깊이의 체적함수비</translation>
    </message>
    <message>
      <source>A water content is 0 to 1 m3/m3, or 0 to 100 %.</source>
      <translation>체적함수비는 0~1 m3/m3 또는 0~100 %입니다.</translation>
    </message>
    <message>
      <source>{place} does not give its unit. Name it as in {examples}.</source>
      <translation>{place}에 단위가 없습니다. {examples}처럼 이름을 붙이세요.</translation>
    </message>
    <message>
      <source>Give the water table as a positive depth below the ground.</source>
      <translation>지하수위는 지표 아래 깊이(양수)로 주세요.</translation>
    </message>
    <message>
      <source>At {depth_m:g} m a pressure stays under {high:.0f} kPa. If these are suctions, name the column suction. If they are absolute, take off the air's pressure.</source>
      <translation>깊이 {depth_m:g} m의 압력은 {high:.0f} kPa를 넘지 않습니다. 흡수력이라면 열 이름을 suction으로 하세요. 절대압이라면 대기압을 빼세요.</translation>
    </message>
    <message>
      <source>{place} has {count:,} of {other_count:,} readings that cannot be. {advice}</source>
      <translation>{place}의 측정값 {other_count:,}개 중 {count:,}개는 불가능한 값입니다. {advice}</translation>
    </message>
    <message>
      <source>{place} has readings that cannot be, which are left out: {count:,}.</source>
      <translation>{place}에서 불가능한 값이어서 제외한 측정값: {count:,}.</translation>
    </message>
    <message>
      <source>{place} names no unit, and is taken as percent by volume.</source>
      <translation>{place}에 단위가 없어 체적 백분율로 간주합니다.</translation>
    </message>
    <message>
      <source>{place} is named as percent, but never passes 1. If it is in m3/m3, name that.</source>
      <translation>{place}은(는) 백분율로 표기되어 있지만 1을 넘는 값이 없습니다. m3/m3라면 머리글에 적으세요.</translation>
    </message>
    <message>
      <source>{place} is named as suction, but is mostly negative. If dry soil reads negative, name it pressure.</source>
      <translation>{place}은(는) 흡수력으로 표기되어 있지만 대부분 음수입니다. 마른 흙에서 음수라면 이름을 pressure로 하세요.</translation>
    </message>
    <message>
      <source>{place} is mostly positive, so its sign is in doubt. Name it suction if dry soil reads positive, or else pressure.</source>
      <translation>{place}은(는) 대부분 양수여서 부호가 불분명합니다. 마른 흙에서 양수라면 suction으로, 아니면 pressure로 이름을 붙이세요.</translation>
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
      <source>{low:g} to {high:,.10g}</source>
      <translation>{low:g}~{high:,.10g}</translation>
    </message>
    <message>
      <source>{name} is {value:g}; {complaint}</source>
      <translation>{name} 값이 {value:g}입니다. {complaint}</translation>
    </message>
    <message>
      <source>it must be {range}{value}{unit}. {hints}</source>
      <translation>허용되는 값은 {range}{value}{unit}입니다. {hints}</translation>
    </message>
    <message>
      <source>{key} is "{value}"; it must be one of {choices}.{hint}</source>
      <translation>{key} 값이 "{value}"입니다. {choices} 중 하나여야 합니다.{hint}</translation>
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
      <source>one of {choices}</source>
      <translation>{choices} 중 하나</translation>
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
      <source>{setting} is {value}; it must be {wanted}.</source>
      <translation>{setting} 값이 {value}입니다. {wanted}이어야 합니다.</translation>
    </message>
    <message>
      <source>Say which under [units], as catchment_m = "m", "cells", "m2" or "km2".</source>
      <translation>[units]에 catchment_m = "m", "cells", "m2" 또는 "km2"로 단위를 지정하세요.</translation>
    </message>
    <message>
      <source>{name} states no unit, and its values look like {unit}. If not: {settle}</source>
      <translation>{name}에 단위가 명시되어 있지 않으며, 값으로 보아 {unit} 단위인 것 같습니다. 그렇지 않은 경우: {settle}</translation>
    </message>
    <message>
      <source>, and {cell_m:.4g} m is added for the cell itself</source>
      <translation>, 셀 자체의 몫으로 {cell_m:.4g} m 추가</translation>
    </message>
    <message>
      <source>{name} is in {unit}. Each is {factor:.4g} m of specific catchment{added}.</source>
      <translation>{name}의 단위는 {unit}입니다. 한 단위는 비집수면적 {factor:.4g} m에 해당합니다{added}.</translation>
    </message>
    <message>
      <source>{name} goes down to {least:.3g}, but no cell of {cell_m:.4g} m has so small a specific catchment. It may be a count of cells or an area; a logarithm will not do. {settle}</source>
      <translation>{name}의 최솟값은 {least:.3g}이지만, {cell_m:.4g} m 셀의 비집수면적은 그렇게 작을 수 없습니다. 셀 개수나 면적일 수 있습니다. 로그값은 사용할 수 없습니다. {settle}</translation>
    </message>
    <message>
      <source>{name} is taken as metres, but may be a count of cells or an area. {settle}</source>
      <translation>{name}을(를) 미터 단위로 간주하지만, 셀 개수나 면적일 수도 있습니다. {settle}</translation>
    </message>
    <message>
      <source>blank cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its table</source>
      <translation>해당 표</translation>
    </message>
    <message>
      <source>{names} has {what} that are not in {table}: {unknown}. The table has {classes}.</source>
      <translation>{names}에 {table}에는 없는 {what}이(가) 있습니다: {unknown}. 표에는 {classes}이(가) 있습니다.</translation>
    </message>
    <message>
      <source>overlapping {key}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {overlap:,} cells, polygons of different classes in {names} overlap. The smaller one is used.</source>
      <translation>셀 {overlap:,}개에서 {names}의 분류가 서로 다른 폴리곤이 겹칩니다. 더 작은 쪽을 사용합니다.</translation>
    </message>
    <message>
      <source>{names}: {key} is out of range in {count:,} cells, as far as {value:g}; {complaint}</source>
      <translation>{names}: {key} 값이 셀 {count:,}개에서 범위를 벗어나 {value:g}에 이릅니다. {complaint}</translation>
    </message>
    <message>
      <source>{name} changes no cell: its polygons cover none, or the ground has those values already.</source>
      <translation>{name}은(는) 어떤 셀도 바꾸지 않습니다. 폴리곤이 셀을 덮지 않거나 지반이 이미 그 값을 가집니다.</translation>
    </message>
    <message>
      <source>{count:,} cells are steeper than {limit:g}°, which is too steep for soil. FS says little about them: look for rockfall there.</source>
      <translation>{count:,}개 셀이 {limit:g}°보다 가팔라 흙이 머물 수 없습니다. 안전율로는 알기 어려우니 낙석을 확인하세요.</translation>
    </message>
    <message>
      <source>{cover} is blank in {count:,} cells. They are taken as bare ground, without roots.</source>
      <translation>{cover}이(가) {count:,}개 셀에서 비어 있습니다. 뿌리가 없는 나지로 봅니다.</translation>
    </message>
    <message>
      <source>In {untested:,} cells the void ratio is outside the range on which its family was tested, so the curve has the shape of the nearest tested soil. status.tif flags them.</source>
      <translation>셀 {untested:,}개의 간극비가 해당 토질군의 시험 범위를 벗어나므로, 가장 가까운 시험 토질의 곡선 형상을 사용합니다. 해당 셀은 status.tif에 표시됩니다.</translation>
    </message>
    <message>
      <source>{area} covers no cell of {dem} that has a height. Check its place and CRS.</source>
      <translation>{area}은(는) {dem}에서 표고가 있는 셀을 하나도 포함하지 않습니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>{dem} holds nothing but nodata.</source>
      <translation>{dem}에는 nodata만 있습니다.</translation>
    </message>
    <message>
      <source>{names} ({key}) has no values where {dem} has heights. Check its place and CRS.</source>
      <translation>{dem}에 표고가 있는 곳에 {names}({key})의 값이 없습니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>{dem} is too narrow to have a slope: a cell needs neighbours both ways. Give [terrain] slope_deg.</source>
      <translation>{dem}은(는) 너무 좁아 경사를 구할 수 없습니다. 셀에는 양방향의 이웃이 필요합니다. [terrain] slope_deg를 지정하세요.</translation>
    </message>
    <message>
      <source>{names} has no value</source>
      <translation>{names}에 값이 없습니다</translation>
    </message>
    <message>
      <source>No slope can be worked out</source>
      <translation>경사를 계산할 수 없습니다</translation>
    </message>
    <message>
      <source>{lacking} in {missing:,} of {land:,} cells. They get no result.</source>
      <translation>셀 {land:,}개 중 {missing:,}개에서 {lacking}. 해당 셀에는 결과가 없습니다.</translation>
    </message>
    <message>
      <source>No cell has a value in all of {value}.</source>
      <translation>{value} 모두에 값이 있는 셀이 없습니다.</translation>
    </message>
    <message>
      <source>{sources} has more than {most_zones:,} different values, so it is no map of classes.</source>
      <translation>{sources}에는 서로 다른 값이 {most_zones:,}개보다 많으므로 분류 지도가 아닙니다.</translation>
    </message>
    <message>
      <source>{slope_deg} matches the DEM's slope if it is in {unit}, but slope_deg is in degrees. Convert it, or leave it out to derive the slope from the DEM.</source>
      <translation>{slope_deg}은(는) {unit} 단위로 보면 DEM의 경사와 일치하지만, slope_deg의 단위는 도입니다. 단위를 변환하거나, 생략하여 DEM에서 경사를 구하세요.</translation>
    </message>
    <message>
      <source>{slope_deg} differs from the DEM's own slope by {misfit:.0%} on average. Is it in degrees?</source>
      <translation>{slope_deg}은(는) DEM 자체의 경사와 평균 {misfit:.0%}만큼 차이가 납니다. 단위가 도(°)입니까?</translation>
    </message>
    <message>
      <source>Polygon {number} of {name} changes nothing. Give it a field cover, such as bare or forest, or a key of the soil, such as surcharge_kpa. Its fields are: {fields}.</source>
      <translation>{name}의 폴리곤 {number}은(는) 아무것도 바꾸지 않습니다. bare나 forest 같은 cover 필드, 또는 surcharge_kpa 같은 토양 키를 주세요. 현재 필드: {fields}.</translation>
    </message>
    <message>
      <source>{name} sets {key}, for which the ground around its polygons has no value. State that too.</source>
      <translation>{name}은(는) {key}을(를) 정하지만 폴리곤 주변의 지반에는 그 값이 없습니다. 그 값도 입력하세요.</translation>
    </message>
    <message>
      <source>{name} sets {key}. A change can set only the cover and numbers; give another soil as a zone.</source>
      <translation>{name}은(는) {key}을(를) 정합니다. 변화는 피복과 숫자만 정할 수 있습니다. 다른 토양은 구역으로 지정하세요.</translation>
    </message>
    <message>
      <source>{name} sets {key}, of which each horizon has its own. Give the changed soil as a zone.</source>
      <translation>{name}은(는) 층마다 값이 다른 {key}을(를) 정합니다. 바뀐 토양을 구역으로 지정하세요.</translation>
    </message>
    <message>
      <source>The cover in {name} is "{text}"; it must be one of {kinds}.{hint}</source>
      <translation>{name}의 피복이 "{text}"입니다. {kinds} 중 하나여야 합니다.{hint}</translation>
    </message>
    <message>
      <source>{cover} has the classes {classes}, and nothing in it says whose legend that is. Name the cover_legend, which may be {legends}; or for classes of your own, give [soil] cover_table.</source>
      <translation>{cover}에는 분류 {classes}이(가) 있지만 어느 범례인지 알 수 없습니다. cover_legend를 {legends} 중에서 지정하거나, 자체 분류라면 [soil] cover_table을 지정하세요.</translation>
    </message>
    <message>
      <source>{cover} has the classes {classes}, which are of no legend that RainSlope knows. Give [soil] cover_table, or name a cover_legend: {legends}.</source>
      <translation>{cover}의 분류 {classes}은(는) RainSlope가 아는 어느 범례에도 속하지 않습니다. [soil] cover_table을 지정하거나 cover_legend를 지정하세요: {legends}.</translation>
    </message>
    <message>
      <source>{cover} is read as {legend}: {meanings}.</source>
      <translation>{cover}을(를) {legend}(으)로 읽었습니다: {meanings}.</translation>
    </message>
    <message>
      <source>{name} has {width:,} x {height:,} cells; the limit is {most_cells:,}. Clip it, or use larger cells.</source>
      <translation>{name}의 셀은 {width:,} x {height:,}개이며, 한도는 {most_cells:,}입니다. 잘라내거나 더 큰 셀을 사용하세요.</translation>
    </message>
    <message>
      <source>{name}: {width:,} x {height:,} cells of {size} m</source>
      <translation>{name}: 셀 {width:,} x {height:,}개, 셀 크기 {size} m</translation>
    </message>
    <message>
      <source>on the ground</source>
      <translation>(지상 거리 기준)</translation>
    </message>
    <message>
      <source>{name} has no CRS, so its units are taken as metres. Set [terrain] crs.</source>
      <translation>{name}에 좌표계가 없어 단위를 미터로 봅니다. [terrain] crs를 지정하세요.</translation>
    </message>
    <message>
      <source>Clip the DEM, or give [terrain] area.</source>
      <translation>DEM을 자르거나 [terrain] area를 지정하세요.</translation>
    </message>
    <message>
      <source>The catchment area of {name}</source>
      <translation>{name}의 집수면적</translation>
    </message>
    <message>
      <source>{name} has a height of {heights:g} m. If that marks a hole, declare it as the file's nodata; if the heights are not in metres, set [terrain] elevation_unit.</source>
      <translation>{name}에 {heights:g} m의 표고가 있습니다. 이 값이 결측을 뜻하면 파일의 nodata로 지정하고, 표고가 미터 단위가 아니면 [terrain] elevation_unit을 설정하세요.</translation>
    </message>
    <message>
      <source>The CRS of {name} is in feet, and nothing says whether its heights are too. Set elevation_unit to ft or m.</source>
      <translation>{name}의 좌표계는 피트 단위인데 높이도 그런지 알 수 없습니다. elevation_unit을 ft 또는 m로 지정하세요.</translation>
    </message>
    <message>
      <source>Taken as metres, the heights of {name} give a median slope of {median:.0f}°. They may be in feet. Set elevation_unit to ft or m.</source>
      <translation>{name}의 표고를 미터로 보면 경사의 중앙값이 {median:.0f}°입니다. 피트 단위일 수 있습니다. elevation_unit을 ft 또는 m로 지정하세요.</translation>
    </message>
    <message>
      <source>Its heights run from about {low:,.0f} to {high:,.0f} m, and its median slope is {median:.0f}°.</source>
      <translation>표고는 약 {low:,.0f}~{high:,.0f} m이고, 경사의 중앙값은 {median:.0f}°입니다.</translation>
    </message>
    <message>
      <source>{name} is a picture in red, green and blue, and holds no heights. Choose the DEM.</source>
      <translation>{name}은(는) RGB 그림이며 표고가 없습니다. DEM을 선택하세요.</translation>
    </message>
    <message>
      <source>{name} has values from {low:.0f} to {high:.0f} that look like a hillshade or a map of slope, and not like heights. Choose the DEM. If they are heights, say so by setting elevation_unit.</source>
      <translation>{name}의 값({low:.0f}~{high:.0f})은 표고가 아니라 음영기복도나 경사도로 보입니다. DEM을 선택하세요. 표고가 맞다면 elevation_unit을 지정하세요.</translation>
    </message>
    <message>
      <source>{name} drops by about {drop:,.0f} m to ground at exactly 0, which looks like nodata, as outside a clip or in a missing tile. Set zero_is_nodata to true, or to false for a real cliff at the sea.</source>
      <translation>{name}에서 표고가 정확히 0인 곳으로 약 {drop:,.0f} m 떨어집니다. 잘라낸 바깥이나 빠진 타일의 nodata로 보입니다. zero_is_nodata를 true로, 실제 해안 절벽이면 false로 지정하세요.</translation>
    </message>
    <message>
      <source>{name} is in steps, as when it is gridded from contours or its cells are repeated, and each step would be a false cliff. Set cell_size_m to {size:g} or more, or interpolate it again smoothly. If the steps are real, set cell_size_m to its own {own:.3g}.</source>
      <translation>{name}은(는) 등고선에서 만들었거나 셀이 반복될 때처럼 계단 모양이어서 단마다 가짜 절벽이 생깁니다. cell_size_m을 {size:g} 이상으로 지정하거나 매끄럽게 다시 보간하세요. 실제 계단이면 cell_size_m을 원래 값 {own:.3g}(으)로 지정하세요.</translation>
    </message>
    <message>
      <source>{name} holds lines, points or polygons, such as contours, and a DEM must be a raster. Make one from it first, as with TIN interpolation in QGIS.</source>
      <translation>{name}에는 등고선 같은 선, 점, 폴리곤이 있는데 DEM은 래스터여야 합니다. 먼저 QGIS의 TIN 보간 등으로 래스터를 만드세요.</translation>
    </message>
    <message>
      <source>{name} is a point cloud. Make a raster of its ground points first.</source>
      <translation>{name}은(는) 점군입니다. 먼저 지면 점으로 래스터를 만드세요.</translation>
    </message>
    <message>
      <source>{name} is a table, and no DEM that GDAL can read. If it holds points of a grid, sort them by y and then by x, or convert it to GeoTIFF. {error}</source>
      <translation>{name}은(는) 표이며 GDAL이 읽을 수 있는 DEM이 아닙니다. 격자점이라면 y, x 순으로 정렬하거나 GeoTIFF로 변환하세요. {error}</translation>
    </message>
    <message>
      <source>{name} is XML, as Japan's national DEM is. Convert it to GeoTIFF first.</source>
      <translation>{name}은(는) 일본 국가 DEM과 같은 XML입니다. 먼저 GeoTIFF로 변환하세요.</translation>
    </message>
    <message>
      <source>cell_size_m is {wanted:g} m, but {name} has cells of {own:.4g} m. Finer cells would add nothing.</source>
      <translation>cell_size_m이 {wanted:g} m인데 {name}의 셀은 {own:.4g} m입니다. 더 작은 셀은 의미가 없습니다.</translation>
    </message>
    <message>
      <source>cell_size_m is {wanted:g} m, which leaves {name} fewer than two cells each way.</source>
      <translation>cell_size_m이 {wanted:g} m이면 {name}의 가로나 세로가 두 셀보다 적어집니다.</translation>
    </message>
    <message>
      <source>It is joined from {count:,} tiles.</source>
      <translation>타일 {count:,}개를 이어 붙였습니다.</translation>
    </message>
    <message>
      <source>Only {width:,} x {height:,} cells are read: the area, what drains to it, and where its debris goes.</source>
      <translation>{width:,} x {height:,}개 셀만 읽습니다: 대상 지역, 그곳으로 배수되는 지역, 토석이 가는 곳.</translation>
    </message>
    <message>
      <source>{source} has {bands} bands; the first is used.</source>
      <translation>{source}에 밴드가 {bands}개 있어 첫 번째를 사용합니다.</translation>
    </message>
    <message>
      <source>{source}: {count:,} polygons</source>
      <translation>{source}: 폴리곤 {count:,}개</translation>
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
      <source>resampled to the DEM's grid ({words})</source>
      <translation>DEM 격자에 맞게 리샘플링({words})</translation>
    </message>
    <message>
      <source>{source} was {how}.</source>
      <translation>{source}: {how}.</translation>
    </message>
    <message>
      <source>Only one of {source} and {dem} has a CRS; they are taken to share it.</source>
      <translation>{source}, {dem} 중 하나에만 좌표계가 있어 같은 좌표계로 간주합니다.</translation>
    </message>
    <message>
      <source>{source} says that it is in "{unit}", which is not a unit known for {key}. Give {key} its unit under [units].</source>
      <translation>{source}의 단위는 "{unit}"인데 {key}의 단위로 알려져 있지 않습니다. [units] 아래에 {key}의 단위를 지정하세요.</translation>
    </message>
    <message>
      <source>It is taken as {ours}.</source>
      <translation>{ours}(으)로 봅니다.</translation>
    </message>
    <message>
      <source>a plain number</source>
      <translation>단위 없는 숫자</translation>
    </message>
    <message>
      <source>{source} is in {unit}, and is converted to {ours}.</source>
      <translation>{source}의 단위는 {unit}이며, {ours}(으)로 변환합니다.</translation>
    </message>
    <message>
      <source>crs is "{text}", which names no coordinate system. Use a form such as "EPSG:5186".</source>
      <translation>crs 값 "{text}"에 해당하는 좌표계가 없습니다. "EPSG:5186"과 같은 형식을 사용하세요.</translation>
    </message>
    <message>
      <source>slope_deg gives every cell {slope_deg:g}°, although the DEM has slopes of up to {steepest:.0f}°. Leave it out to use the DEM's.</source>
      <translation>DEM에는 최대 {steepest:.0f}°의 경사가 있지만, slope_deg가 모든 셀에 {slope_deg:g}°를 적용합니다. DEM의 경사를 사용하려면 생략하세요.</translation>
    </message>
    <message>
      <source>No slope is steeper than {steepest:.2g}°. Check the DEM's CRS and elevation_unit.</source>
      <translation>{steepest:.2g}°보다 가파른 경사가 없습니다. DEM의 좌표계와 elevation_unit을 확인하세요.</translation>
    </message>
    <message>
      <source>soil_depth_m reaches {deepest:g} m, which is very deep for a shallow slide. Is it in cm?</source>
      <translation>soil_depth_m이 {deepest:g} m에 이르며, 얕은 산사태로 보기에는 매우 깊습니다. 단위가 cm입니까?</translation>
    </message>
    <message>
      <source>water_table_m reaches {deepest:.0f} m. It is a depth below the ground, not an elevation: if it is one, the soil starts far too dry.</source>
      <translation>water_table_m이 {deepest:.0f} m에 이릅니다. 이 값은 표고가 아니라 지표 아래 깊이입니다. 표고를 입력했다면 흙이 지나치게 건조한 상태에서 시작합니다.</translation>
    </message>
    <message>
      <source>Cells of {cell_m:.0f} m are too coarse to show most hollows, so the soil depth follows only the larger ones, and small steep slopes are missed. A DEM of 10 m or finer is better.</source>
      <translation>{cell_m:.0f} m 셀은 너무 커서 대부분의 오목부를 나타내지 못하므로, 토심은 큰 오목부만 반영하고 작은 급경사면은 누락됩니다. 해상도가 10 m이거나 더 정밀한 DEM이 좋습니다.</translation>
    </message>
    <message>
      <source>water_table_m is {value:g} m, which lies among the DEM's heights. It must be a depth below the ground. If it is one, give max_suction_kpa too, since the soil would start far too dry.</source>
      <translation>water_table_m이 {value:g} m로 DEM의 높이 범위 안에 있습니다. 지표 아래의 깊이여야 합니다. 깊이가 맞다면 흙이 지나치게 마른 상태로 시작하므로 max_suction_kpa도 지정하세요.</translation>
    </message>
    <message>
      <source>{raster} follows the DEM's heights, but water_table_m is a depth below the ground. Subtract it from the DEM. If it does hold depths, limit them to 20 m, which changes little.</source>
      <translation>{raster}은(는) DEM의 높이를 따르지만 water_table_m은 지표 아래의 깊이입니다. DEM에서 빼세요. 깊이가 맞다면 20 m로 제한하세요. 결과는 거의 바뀌지 않습니다.</translation>
    </message>
    <message>
      <source>A screening needs rain. Give a file with --rain, or a storm with --depth-mm and --duration-h.</source>
      <translation>선별 평가에는 강우가 필요합니다. --rain으로 파일을 지정하거나 --depth-mm와 --duration-h로 호우를 지정하세요.</translation>
    </message>
    <message>
      <source>The run continues from {state}.</source>
      <translation>{state}에서 이어서 실행합니다.</translation>
    </message>
    <message>
      <source>{scenario} is incomplete.</source>
      <translation>{scenario}이(가) 불완전합니다.</translation>
    </message>
    <message>
      <source>Of this long record, the spell that is worst for slopes is taken. For another, give start and end.</source>
      <translation>이 긴 기록에서 사면에 가장 위험한 기간을 사용합니다. 다른 기간은 시작과 끝을 지정하세요.</translation>
    </message>
    <message>
      <source>Each day's rain is taken to fall evenly. Bursts within a day can fail more ground, and the hours of failure are only rough.</source>
      <translation>하루의 비는 고르게 내린다고 봅니다. 하루 안의 집중 호우는 더 넓은 지반을 파괴할 수 있으며, 파괴 시각은 대략적입니다.</translation>
    </message>
    <message>
      <source>{sources} has no values over the cells to be mapped. Check its place and CRS.</source>
      <translation>지도화할 셀에 {sources}의 값이 없습니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>{sources} has no value in {cells:,} of {other_cells:,} cells. They get no result.</source>
      <translation>셀 {other_cells:,}개 중 {cells:,}개에 {sources}의 값이 없습니다. 해당 셀에는 결과가 없습니다.</translation>
    </message>
    <message>
      <source>Give a gauge's record, or else gauges, grid, or a design storm's duration_h.</source>
      <translation>우량계 기록을 지정하거나, gauges, grid 또는 설계강우의 duration_h를 지정하세요.</translation>
    </message>
    <message>
      <source>How rare the storm is cannot be told from {span} of record: that takes {fewest} whole years.</source>
      <translation>{span}의 기록으로는 이 강우가 얼마나 드문지 알 수 없습니다. 온전한 {fewest}년이 필요합니다.</translation>
    </message>
    <message>
      <source>{checked} has rain that varies in space. Give a dem, and choose a cell with --at X,Y.</source>
      <translation>{checked}의 강우는 위치에 따라 다릅니다. dem을 지정하고 --at X,Y로 셀을 선택하세요.</translation>
    </message>
    <message>
      <source>{lacking:,} of the {wanted:,} cells that drain into the study area lack an input. Their storm water is left out, so the ground below them can be wetter than shown.</source>
      <translation>대상 지역으로 배수되는 {wanted:,}개 셀 중 {lacking:,}개에 입력값이 없습니다. 그 빗물은 제외되므로 아래 지반은 표시된 것보다 더 젖을 수 있습니다.</translation>
    </message>
    <message>
      <source>{source} and {other_source}</source>
      <translation>{source} 및 {other_source}</translation>
    </message>
    <message>
      <source>{name} have no CRS, and miss the DEM in its own. Assign theirs in a GIS: that of SoilGrids is Interrupted Goode Homolosine, ESRI:54052.</source>
      <translation>{name}에는 좌표계가 없고, DEM의 좌표계로 보면 DEM과 겹치지 않습니다. GIS에서 좌표계를 지정하세요. SoilGrids는 Interrupted Goode Homolosine(ESRI:54052)입니다.</translation>
    </message>
    <message>
      <source>{name} have no values over the DEM. Check their place and CRS.</source>
      <translation>DEM 범위에 {name}의 값이 없습니다. 위치와 좌표계를 확인하세요.</translation>
    </message>
    <message>
      <source>shares of 1</source>
      <translation>전체를 1로 한 비율</translation>
    </message>
    <message>
      <source>{name} seem to be in different units. Give both in percent, or both in g/kg.</source>
      <translation>{name}의 단위가 서로 다른 것 같습니다. 둘 다 백분율로 또는 둘 다 g/kg으로 지정하세요.</translation>
    </message>
    <message>
      <source>{name} are in {unit}; the medians are {sand_median:.0f} % and {clay_median:.0f} %.</source>
      <translation>{name}의 단위는 {unit}이며, 중앙값은 {sand_median:.0f} %와 {clay_median:.0f} %입니다.</translation>
    </message>
    <message>
      <source>{name} leave {known:.0%} of the DEM blank. It gets their medians.</source>
      <translation>DEM의 {known:.0%}에 {name}의 값이 없습니다. 그 부분에는 각각의 중앙값을 적용합니다.</translation>
    </message>
    <message>
      <source>{name} give a cell {sand:.0f} % sand and {clay:.0f} % clay. Check their units.</source>
      <translation>{name}에 따르면 모래 {sand:.0f} %, 점토 {clay:.0f} %인 셀이 있습니다. 각각의 단위를 확인하세요.</translation>
    </message>
    <message>
      <source>{source} is in {unit}. Its blanks get its median, {median:.2f} g/cm³.</source>
      <translation>{source}의 단위는 {unit}입니다. 빈 곳에는 중앙값 {median:.2f} g/cm³를 적용합니다.</translation>
    </message>
    <message>
      <source>{path} has no {state}. Run it again with --save-state, or [output] save_state.</source>
      <translation>{path}에 {state}이(가) 없습니다. --save-state 또는 [output] save_state를 사용하여 다시 실행하세요.</translation>
    </message>
    <message>
      <source>{name} is not a state that RainSlope saved.</source>
      <translation>{name}은(는) RainSlope가 저장한 상태가 아닙니다.</translation>
    </message>
    <message>
      <source>{name} is a state of format {tags}; this release reads format {format}. Upgrade RainSlope.</source>
      <translation>{name}은(는) 형식 {tags}의 상태이며, 이 버전은 형식 {format}을(를) 읽습니다. RainSlope를 업그레이드하세요.</translation>
    </message>
    <message>
      <source>{name} was saved on other terrain: its grid is not the DEM's.</source>
      <translation>{name}은(는) 다른 지형에서 저장되었습니다. 격자가 DEM과 다릅니다.</translation>
    </message>
    <message>
      <source>Only one of {name} and the rain has a time zone, so they cannot be lined up.</source>
      <translation>{name}와(과) 강우 중 하나에만 시간대가 있어 시각을 맞출 수 없습니다.</translation>
    </message>
    <message>
      <source>{name} was saved at {stamp}, but the rain begins at {other_stamp}. Give rain that goes on from that time.</source>
      <translation>{name}은(는) {stamp}에 저장되었지만, 강우는 {other_stamp}에 시작합니다. 그 시각부터 이어지는 강우를 지정하세요.</translation>
    </message>
    <message>
      <source>soil depth</source>
      <translation>토심</translation>
    </message>
    <message>
      <source>{name} was saved on other terrain: a cell's {other_name} was {then:.4g}, and is now {now:.4g}.</source>
      <translation>{name}은(는) 다른 지형에서 저장되었습니다. 한 셀의 {other_name} 값이 당시에는 {then:.4g}, 지금은 {now:.4g}입니다.</translation>
    </message>
    <message>
      <source>may look safer here than in TRIGRS</source>
      <translation>여기서는 TRIGRS보다 안전하게 보일 수 있습니다</translation>
    </message>
    <message>
      <source>TRIGRS's saturated model (zone {saturated}) has no counterpart. The soil gets a curve with its diffusivity, which fills sooner and is no measured curve. Give a real one if you have it.</source>
      <translation>TRIGRS의 포화 모델(구역 {saturated})에 대응하는 기능이 없습니다. 흙에는 해당 확산계수를 갖는 곡선을 적용하며, 이 곡선은 더 빨리 포화되고 실측 곡선이 아닙니다. 실측 곡선이 있으면 지정하세요.</translation>
    </message>
    <message>
      <source>Where the water table rises, FS can be a tenth above TRIGRS's: here the soil above it holds more of the rain. Strengths that were fitted in TRIGRS need fitting again.</source>
      <translation>지하수위가 상승하는 곳에서는 안전율이 TRIGRS보다 10분의 1 정도 높을 수 있습니다. 여기서는 그 위의 흙이 빗물을 더 많이 머금기 때문입니다. TRIGRS에서 보정한 강도는 다시 보정해야 합니다.</translation>
    </message>
    <message>
      <source>In {count:,} cells the water table is within 1/Alpha of the surface, where TRIGRS changes to its saturated model. Here their pores must fill first, so they {safer}.</source>
      <translation>셀 {count:,}개의 지하수위가 지표에서 1/Alpha 이내에 있으며, 이 경우 TRIGRS는 포화 모델로 전환합니다. 여기서는 간극이 먼저 채워져야 하므로 해당 셀은 {safer}.</translation>
    </message>
    <message>
      <source>psi0 = -1/Alpha has no counterpart. The soil starts drier above the water table, and {safer}. Raising water_table_m by 1/Alpha errs the other way.</source>
      <translation>psi0 = -1/Alpha에 대응하는 기능이 없습니다. 지하수위 위의 흙이 더 건조한 상태에서 시작하며, {safer}. water_table_m의 수위를 1/Alpha만큼 올리면 반대 방향의 오차가 생깁니다.</translation>
    </message>
    <message>
      <source>The project ignores suction, which always counts here. In {count:,} cells the water table starts below the soil, and they {safer}. Starting it at the soil's base removes that.</source>
      <translation>이 프로젝트는 모관흡수력을 무시하지만, 여기서는 항상 반영합니다. 셀 {count:,}개의 초기 지하수위가 토층보다 아래에 있으며, 해당 셀은 {safer}. 초기 지하수위를 토층 바닥에 두면 이 차이가 없어집니다.</translation>
    </message>
    <message>
      <source>Upward seepage (rizero below 0) has no counterpart. Its {count:,} cells {safer}.</source>
      <translation>상향 침투(rizero가 0 미만)에 대응하는 기능이 없습니다. 해당 셀 {count:,}개는 {safer}.</translation>
    </message>
    <message>
      <source>In {count:,} cells the water table is above the ground. It starts at the surface, so they {safer}.</source>
      <translation>셀 {count:,}개의 지하수위가 지표보다 높습니다. 지하수위가 지표에서 시작하므로 해당 셀은 {safer}.</translation>
    </message>
    <message>
      <source>In {count:,} cells rizero is at least K-sat times cos² of the slope. TRIGRS holds the pore pressure at zero there, whatever the rain. Here the soil starts saturated or nearly so and the pressure rises, so FS can be half of TRIGRS's. Check rizero, which should be well below K-sat.</source>
      <translation>{count:,}개 셀에서 rizero가 K-sat × cos²(경사) 이상입니다. TRIGRS는 그곳의 간극수압을 강우와 상관없이 0으로 유지합니다. 여기서는 흙이 거의 포화된 상태에서 시작해 수압이 오르므로 안전율이 TRIGRS의 절반이 될 수 있습니다. rizero는 K-sat보다 훨씬 작아야 하니 확인하세요.</translation>
    </message>
    <message>
      <source>The flow direction "hydro" has no counterpart. Groundwater flows along the slope, at cos² of that pressure, so slopes {safer}.</source>
      <translation>흐름 방향 "hydro"에 대응하는 기능이 없습니다. 지하수가 사면을 따라 흘러 수압이 그 값의 cos²배가 되므로, 사면은 {safer}.</translation>
    </message>
    <message>
      <source>Runoff leaves the map unless [water] lateral_drainage or routing is true. Ground that it would soak into {safer}.</source>
      <translation>[water] lateral_drainage 또는 routing이 true가 아니면 유출수는 지도에서 빠져나갑니다. 그 물이 스며들 지반은 {safer}.</translation>
    </message>
    <message>
      <source>Infinite depth (mmax below 0) has no counterpart. The soil lies on sealed bedrock, so water rises sooner. [water] bedrock_ks_m_s lets it leak.</source>
      <translation>무한 깊이(mmax가 0 미만)에 대응하는 기능이 없습니다. 흙이 불투수 기반암 위에 있으므로 수위가 더 빨리 상승합니다. [water] bedrock_ks_m_s로 누수를 허용할 수 있습니다.</translation>
    </message>
    <message>
      <source>TRIGRS skips slopes outside {gentlest:g} to {steepest:g}°. Here every cell is solved.</source>
      <translation>TRIGRS는 {gentlest:g}~{steepest:g}° 범위 밖의 경사를 건너뜁니다. 여기서는 모든 셀을 계산합니다.</translation>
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
      <source>Importing {first}</source>
      <translation>{first} 가져오기</translation>
    </message>
    <message>
      <source>Clip the project's grids.</source>
      <translation>프로젝트의 격자를 잘라내세요.</translation>
    </message>
    <message>
      <source>{path} has {width:,} x {height:,} cells, and {first_name} {other_width:,} x {other_height:,}. TRIGRS pairs its grids cell by cell, so resample them to one size.</source>
      <translation>{path}의 셀은 {width:,} x {height:,}개이고, {first_name}의 셀은 {other_width:,} x {other_height:,}개입니다. TRIGRS는 격자를 셀 단위로 대응시키므로 같은 크기로 리샘플링하세요.</translation>
    </message>
    <message>
      <source>{path}, {what}, holds nothing but nodata. Check its NODATA_value.</source>
      <translation>{path}({what})에는 nodata만 있습니다. NODATA_value를 확인하세요.</translation>
    </message>
    <message>
      <source>{name} spans {span}, and {first_name} {other_span}. As in TRIGRS, they are paired cell by cell all the same.</source>
      <translation>{name}의 범위는 {span}이고, {first_name}의 범위는 {other_span}입니다. 그래도 TRIGRS와 마찬가지로 셀 단위로 대응시킵니다.</translation>
    </message>
    <message>
      <source>{project} needs {what}, but names no file for it. Name one.</source>
      <translation>{project}에 {what}이(가) 필요하지만 파일이 지정되어 있지 않습니다. 파일을 지정하세요.</translation>
    </message>
    <message>
      <source>{project} names {name} as {what}, but there is no such file in or under {folder}. Put it there, or correct the name.</source>
      <translation>{project}에서 {name}을(를) {what}(으)로 지정했지만, {folder} 및 그 하위 폴더에 해당 파일이 없습니다. 파일을 그곳에 두거나 이름을 수정하세요.</translation>
    </message>
    <message>
      <source>{project} names {name}, which may be any of {found}. Spell it as one is.</source>
      <translation>{project}에 지정된 {name}은(는) {found} 중 어느 것인지 알 수 없습니다. 그중 하나와 똑같이 표기하세요.</translation>
    </message>
    <message>
      <source>Cannot read {found}, {what}. Check its permissions.</source>
      <translation>{found}({what})을(를) 읽을 수 없습니다. 접근 권한을 확인하세요.</translation>
    </message>
    <message>
      <source>There is no {name}, so {found} is taken as {what}.</source>
      <translation>{name}이(가) 없으므로 {found}을(를) {what}(으)로 간주합니다.</translation>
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
      <source>The DEM, {named}, is not there.</source>
      <translation>DEM({named})이 없습니다.</translation>
    </message>
    <message>
      <source>The project names no DEM.</source>
      <translation>프로젝트에 DEM이 지정되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>A level one stands in, and the slopes come from the slope grid. FS is right, but for relief and sections set [terrain] dem to the real one.</source>
      <translation>평탄한 DEM으로 대신하며, 경사는 경사 격자에서 가져옵니다. 안전율은 올바르지만, 지형 기복과 단면을 보려면 [terrain] dem에 실제 DEM을 지정하세요.</translation>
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
      <source>In {count:,} cells the soil's depth is below 0. They get no result.</source>
      <translation>셀 {count:,}개의 토심이 0 미만입니다. 해당 셀에는 결과가 없습니다.</translation>
    </message>
    <message>
      <source>the grid of zones (zonfil)</source>
      <translation>구역 격자(zonfil)</translation>
    </message>
    <message>
      <source>{name} has the zones {unknown}, but {project} describes only 1 to {count}. Add them, or make those cells nodata.</source>
      <translation>{name}에는 구역 {unknown}이(가) 있지만, {project}에는 1~{count}만 정의되어 있습니다. 구역을 추가하거나 해당 셀을 nodata로 바꾸세요.</translation>
    </message>
    <message>
      <source>Cannot write {target}: the scenario must be a file whose name ends in .toml.</source>
      <translation>{target}에 쓸 수 없습니다. 시나리오는 이름이 .toml로 끝나는 파일이어야 합니다.</translation>
    </message>
    <message>
      <source>{target} is the project itself, and is left alone. Name a new file.</source>
      <translation>{target}은(는) 프로젝트 자체이므로 변경하지 않습니다. 새 파일 이름을 지정하세요.</translation>
    </message>
    <message>
      <source>{project}: TRIGRS {version}, read in {units}; {width:,} x {height:,} cells in {zones} zone{words}. Its inputs are copied to {folder}.</source>
      <translation>{project}: TRIGRS {version}, {units} 단위로 읽음. 셀 {width:,} x {height:,}개, 구역(zone{words}) {zones}개. 입력 자료를 {folder}에 복사했습니다.</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>경고: {text}</translation>
    </message>
    <message>
      <source>Before it can run: {problem}</source>
      <translation>실행 전 필요한 조치: {problem}</translation>
    </message>
    <message>
      <source>{project}: t is {end:g}; in seconds it must be 1 to {most_storm_hours:,}.</source>
      <translation>{project}: t 값이 {end:g}입니다. 초 단위로 1~{most_storm_hours:,} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>The run lasts only {end} s. If the project is in hours or days, convert it to seconds.</source>
      <translation>해석 기간이 {end} s에 불과합니다. 프로젝트가 시간 또는 일 단위이면 초 단위로 변환하세요.</translation>
    </message>
    <message>
      <source>between {least:,.1f} and {most:,.1f} mm</source>
      <translation>{least:,.1f}~{most:,.1f} mm</translation>
    </message>
    <message>
      <source>, and then {duration} without</source>
      <translation>, 이후 {duration} 동안 무강우</translation>
    </message>
    <message>
      <source>Rain: {depth} in {duration}{dry}.</source>
      <translation>강우: {duration} 동안 {depth}{dry}.</translation>
    </message>
    <message>
      <source>The rain goes on until {rain_edges:g}, but t is {end:g}. As in TRIGRS, the run stops there, and the rest is not used.</source>
      <translation>강우는 {rain_edges:g}까지 계속되지만 t 값은 {end:g}입니다. TRIGRS와 마찬가지로 그 시점에서 실행을 멈추며, 나머지는 사용하지 않습니다.</translation>
    </message>
    <message>
      <source>the rain grid of period {number} (rifil)</source>
      <translation>기간 {number}의 강우 격자(rifil)</translation>
    </message>
    <message>
      <source>{name} has the rain {least:g}. If that marks a hole, make it the grid's NODATA_value.</source>
      <translation>{name}에 강우 값 {least:g}이(가) 있습니다. 이 값이 결측을 뜻하면 격자의 NODATA_value로 지정하세요.</translation>
    </message>
    <message>
      <source>Period {number} of {project} brings {most:,.0f} mm in {duration}, more than has ever been measured.</source>
      <translation>{project}의 기간 {number}에는 {duration} 동안 {most:,.0f} mm가 내려, 역대 관측 최댓값을 넘습니다.</translation>
    </message>
    <message>
      <source>{fact} Its rate is read in {units}: is it in mm/h? Convert it, or lower it.</source>
      <translation>{fact} 강우강도를 {units} 단위로 읽습니다. 혹시 mm/h 단위입니까? 단위를 변환하거나 값을 낮추세요.</translation>
    </message>
    <message>
      <source>{fact} It is kept, and what the soil cannot take runs off. Check its unit.</source>
      <translation>{fact} 값은 그대로 사용하며, 흙에 침투하지 못한 물은 유출됩니다. 단위를 확인하세요.</translation>
    </message>
    <message>
      <source>The rain grids are too large, so each {block} x {block} cells get their heaviest rain.</source>
      <translation>강우 격자가 너무 커서 {block} x {block} 셀마다 그중 가장 강한 강우를 적용합니다.</translation>
    </message>
    <message>
      <source>The output times share no step of use, so a map is saved every {duration}. [output] every_h sets that.</source>
      <translation>출력 시각에 쓸 만한 공통 간격이 없어 {duration}마다 지도를 저장합니다. 간격은 [output] every_h로 설정합니다.</translation>
    </message>
    <message>
      <source>{name} has more than {most_listed} different values. If those are its zones, give their table as a file.</source>
      <translation>{name}에는 서로 다른 값이 {most_listed}개보다 많습니다. 이 값들이 구역이라면 구역 표를 파일로 지정하세요.</translation>
    </message>
    <message>
      <source>{heading} as {key}</source>
      <translation>{heading}을(를) {key}(으)로</translation>
    </message>
    <message>
      <source>{table} is an AGS file, whose tests are by borehole and depth. Choose those that stand for each soil, and copy them into a table of their own. {advice}</source>
      <translation>{table}은(는) 시험이 시추공과 깊이별로 정리된 AGS 파일입니다. 각 흙을 대표하는 값을 골라 별도의 표로 옮기세요. {advice}</translation>
    </message>
    <message>
      <source>For a soil table, with a row for each zone, take {useful}.</source>
      <translation>구역마다 한 행인 토질 표에는 {useful} 가져오세요.</translation>
    </message>
    <message>
      <source>It has no shear-box (SHBG), effective triaxial (TREG) or permeability (PTST) results.</source>
      <translation>직접전단(SHBG), 유효응력 삼축(TREG), 투수(PTST) 시험 결과가 없습니다.</translation>
    </message>
    <message>
      <source>{sheet} needs a column of suction and one of {what}. Its columns are: {names}.</source>
      <translation>{sheet}에 모관흡수력 열과 {what} 열이 필요합니다. 현재 열: {names}.</translation>
    </message>
    <message>
      <source>Give the void ratio, the porosity or the dry density.</source>
      <translation>간극비, 간극률 또는 건조밀도를 입력하세요.</translation>
    </message>
    <message>
      <source>The {name} relations were tested at void ratios from {low:g} to {high:g}. At {ratio:.3g} the curve has the shape of the nearest tested soil. A measured curve is better.</source>
      <translation>{name} 관계식은 간극비 {low:g}~{high:g} 범위에서 시험되었습니다. {ratio:.3g}에서는 가장 가까운 시험 토질의 곡선 형상을 사용합니다. 실측 곡선을 사용하는 것이 좋습니다.</translation>
    </message>
    <message>
      <source>Give only one of the void ratio, the porosity and the dry density.</source>
      <translation>간극비, 간극률, 건조밀도 중 하나만 입력하세요.</translation>
    </message>
    <message>
      <source>The porosity is {porosity:g}; it must be between 0 and 1. Is it in percent?</source>
      <translation>간극률이 {porosity:g}입니다. 0과 1 사이여야 합니다. 단위가 백분율입니까?</translation>
    </message>
    <message>
      <source>The dry density is {dry_density:g}; it must be 0.3 to 2.6 g/cm³.</source>
      <translation>건조밀도가 {dry_density:g}입니다. 0.3~2.6 g/cm³ 범위여야 합니다.</translation>
    </message>
    <message>
      <source>The void ratio is {void_ratio:g}; it must be 0.1 to 5.</source>
      <translation>간극비가 {void_ratio:g}입니다. 0.1~5 범위여야 합니다.</translation>
    </message>
    <message>
      <source>The sample</source>
      <translation>시료</translation>
    </message>
    <message>
      <source>The branch is {branch}; it must be drying or wetting.</source>
      <translation>branch가 {branch}입니다. drying 또는 wetting이어야 합니다.</translation>
    </message>
    <message>
      <source>{name} shows no separate branches here, so all the points are fitted. Check that they are of {branch}.</source>
      <translation>{name}에서 경로가 구분되지 않아 모든 점을 맞췄습니다. 모두 {branch} 자료인지 확인하세요.</translation>
    </message>
    <message>
      <source>No curve fits the points well: R² is {r2:.2f}. Are they of several soils, or of both branches?</source>
      <translation>어떤 곡선도 잘 맞지 않습니다(R² {r2:.2f}). 여러 흙이나 두 경로가 섞여 있나요?</translation>
    </message>
    <message>
      <source>theta_s is {theta_s:.3f}, above the porosity of {porosity:.3f}. Check the density and the model.</source>
      <translation>theta_s가 {theta_s:.3f}(으)로 간극률 {porosity:.3f}보다 큽니다. 밀도와 모델을 확인하세요.</translation>
    </message>
    <message>
      <source>The model is {text}; it must be one of {value}.</source>
      <translation>모델이 {text}입니다. {value} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>{name} needs water contents at two suctions at the very least; a sound fit needs eight or more.</source>
      <translation>{name}에는 최소 두 모관흡수력에서의 체적함수비가 필요하며, 신뢰할 만한 적합에는 8개 이상이 필요합니다.</translation>
    </message>
    <message>
      <source>{name}: the water content does not fall as the suction rises. Are the columns the other way round?</source>
      <translation>{name}: 모관흡수력이 커져도 체적함수비가 감소하지 않습니다. 열이 서로 바뀌지 않았습니까?</translation>
    </message>
    <message>
      <source>{count} suctions are too few to trust a fit of {other_count} parameters. Measure at least {count_3}.</source>
      <translation>모관흡수력 {count}개로는 매개변수 {other_count}개의 적합 결과를 신뢰하기 어렵습니다. 최소 {count_3}개를 측정하세요.</translation>
    </message>
    <message>
      <source>The points do not pin down {loose}: very different values fit about as well.</source>
      <translation>측정점만으로는 {loose}을(를) 확정할 수 없습니다. 크게 다른 값도 비슷하게 잘 맞습니다.</translation>
    </message>
    <message>
      <source>The driest point is still {driest:.0%} saturated, so the dry end of the curve is a guess.</source>
      <translation>가장 건조한 점도 포화도가 {driest:.0%}이므로, 곡선의 건조 측은 추정에 불과합니다.</translation>
    </message>
    <message>
      <source>The wettest point is only {wettest:.0%} saturated, so theta_s and the air entry are guesses. Failure depends on that end.</source>
      <translation>가장 습윤한 점도 포화도가 {wettest:.0%}에 그치므로, theta_s와 공기함입치는 추정에 불과합니다. 파괴는 곡선의 이 구간에 좌우됩니다.</translation>
    </message>
    <message>
      <source>The best pore_connectivity, {best:.3g}, is not physical for this curve, so it is held at {connectivity:.3g}.</source>
      <translation>최적 pore_connectivity 값 {best:.3g}은(는) 이 곡선에서 물리적으로 타당하지 않아 {connectivity:.3g}(으)로 고정합니다.</translation>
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
      <source>Vegetation</source>
      <translation>식생</translation>
    </message>
    <message>
      <source>What grows on the whole site, in place of a map. It gives a typical root cohesion.</source>
      <translation>지도 대신 지정하는, 대상지 전체의 식생. 대표적인 뿌리 점착력을 줍니다.</translation>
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
      <source>Change to the ground</source>
      <translation>지반의 변화</translation>
    </message>
    <message>
      <source>Polygons within which their own fields win: cover, such as bare for a felling, or any number of the soil, such as surcharge_kpa.</source>
      <translation>그 안에서 자체 필드가 우선하는 폴리곤: 벌채의 bare 같은 cover, 또는 surcharge_kpa 같은 토양의 수치.</translation>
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
      <source>How deep roots hold. The default is assumed.</source>
      <translation>뿌리가 버티는 깊이. 기본값은 가정한 값입니다.</translation>
    </message>
    <message>
      <source>Earthquake kh</source>
      <translation>지진 kh</translation>
    </message>
    <message>
      <source>A steady level force down the slope, as a share of the weight, that stands for an earthquake. It leaves the pore pressures as they are.</source>
      <translation>지진을 나타내는, 사면 아래쪽으로 향한 일정한 수평력(무게에 대한 비율). 간극수압은 그대로 둡니다.</translation>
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
      <source>A new family cannot be called "{name}". Choose another name.</source>
      <translation>새 토질군의 이름으로 "{name}"을(를) 사용할 수 없습니다. 다른 이름을 선택하세요.</translation>
    </message>
    <message>
      <source>{sheet} needs a column void_ratio. Its columns are: {names}.</source>
      <translation>{sheet}에 void_ratio 열이 필요합니다. 현재 열: {names}.</translation>
    </message>
    <message>
      <source>{sheet} needs a void ratio of 0.1 to 5 in every row, and at least three different ones.</source>
      <translation>{sheet}의 모든 행에 0.1~5의 간극비가 있어야 하며, 서로 다른 값이 3개 이상 필요합니다.</translation>
    </message>
    <message>
      <source>{sheet} needs a value for {key} in every row.</source>
      <translation>{sheet}의 모든 행에 {key} 값이 필요합니다.</translation>
    </message>
    <message>
      <source>The void ratio explains little of {weak} (r² below {other_weak}). The samples may not be one family.</source>
      <translation>간극비로는 {weak}이(가) 거의 설명되지 않습니다(r² {other_weak} 미만). 시료들이 같은 토질군이 아닐 수 있습니다.</translation>
    </message>
    <message>
      <source>With {count} samples, even a high r² says little.</source>
      <translation>시료가 {count}개뿐이면 r²가 높아도 큰 의미가 없습니다.</translation>
    </message>
    <message>
      <source>The family from {sheet}</source>
      <translation>{sheet}에서 구한 토질군</translation>
    </message>
    <message>
      <source>Void ratio {ratio:g}: {warning}</source>
      <translation>간극비 {ratio:g}: {warning}</translation>
    </message>
    <message>
      <source>Void ratio {ratio:g}: the wetting branch is left out.</source>
      <translation>간극비 {ratio:g}: 습윤 경로는 제외했습니다.</translation>
    </message>
    <message>
      <source>The largest suction is {largest_suction_kpa:g} kPa; the relation for filters holds from 0 to {highest_air_entry_kpa:.0f} kPa. Beyond that, take a high air-entry ceramic and its maker's conductivity.</source>
      <translation>최대 모관흡수력은 {largest_suction_kpa:g} kPa이지만, 필터 관계식은 0~{highest_air_entry_kpa:.0f} kPa에서 유효합니다. 그 이상에서는 공기함입치가 높은 세라믹과 제조사가 제시한 투수계수를 사용하세요.</translation>
    </message>
    <message>
      <source>{name} is {value}; it must be above 0.</source>
      <translation>{name} 값이 {value}입니다. 0보다 커야 합니다.</translation>
    </message>
    <message>
      <source>air pressure</source>
      <translation>공기압</translation>
    </message>
    <message>
      <source>head in</source>
      <translation>유입 수두</translation>
    </message>
    <message>
      <source>head out</source>
      <translation>유출 수두</translation>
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
      <source>{place} is {state}.</source>
      <translation>{place}: {state}.</translation>
    </message>
    <message>
      <source>In {count} readings the filters take more than half of the head, so k hangs on their conductivity.</source>
      <translation>측정값 {count}개에서 수두의 절반 넘게 필터에서 손실되므로, k가 필터의 투수계수에 좌우됩니다.</translation>
    </message>
    <message>
      <source>{sheet} needs a column {name}_cm. Its columns are: {names}.</source>
      <translation>{sheet}에 {name}_cm 열이 필요합니다. 현재 열: {names}.</translation>
    </message>
    <message>
      <source>it in the header</source>
      <translation>머리글에 단위</translation>
    </message>
    <message>
      <source>{sheet} needs a column flow_cm3_s, or both volume_cm3 and time_s.</source>
      <translation>{sheet}에 flow_cm3_s 열 또는 volume_cm3와 time_s 두 열이 필요합니다.</translation>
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
      <source>It gives no strength or unit weight. Real soils scatter widely round it, and roots and cracks can raise ks a hundredfold.</source>
      <translation>강도와 단위중량은 제공하지 않습니다. 실제 흙은 이 값과 편차가 크며, 뿌리와 균열로 ks가 100배까지 커질 수 있습니다.</translation>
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
      <source>It gives no strength. The paper's site had no cohesion and a friction angle of 31.6°.</source>
      <translation>강도는 제공하지 않습니다. 논문의 현장은 점착력이 없고 마찰각이 31.6°였습니다.</translation>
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
      <source>{place} must be a section, as `rainslope soil family` writes it.</source>
      <translation>{place}은(는) `rainslope soil family`가 작성하는 형식의 섹션이어야 합니다.</translation>
    </message>
    <message>
      <source>{key} is not a key of a family.{hint}</source>
      <translation>{key}은(는) 토질군의 키가 아닙니다.{hint}</translation>
    </message>
    <message>
      <source>{key} is {pair}; it must be two numbers in brackets.</source>
      <translation>{key} 값이 {pair}입니다. 대괄호로 묶은 숫자 두 개여야 합니다.</translation>
    </message>
    <message>
      <source>{place} needs tested = [lowest, highest], the void ratios of its samples, within 0.1 to 5.</source>
      <translation>{place}에는 시료의 간극비 범위인 tested = [최솟값, 최댓값]이 필요하며, 0.1~5 이내여야 합니다.</translation>
    </message>
    <message>
      <source>{place} needs all of {listing}.</source>
      <translation>{place}에는 다음이 모두 필요합니다: {listing}.</translation>
    </message>
    <message>
      <source>, or all of</source>
      <translation>, 또는 다음 모두:</translation>
    </message>
    <message>
      <source>{key} comes to {value:.4g} at a void ratio of {ratio:g}; it must be {low:g} to {high:g}.</source>
      <translation>간극비 {ratio:g}에서 {key} 값이 {value:.4g}이(가) 됩니다. {low:g}~{high:g} 범위여야 합니다.</translation>
    </message>
    <message>
      <source>{name} has no {branch} branch. Leave out --branch.</source>
      <translation>{name}에 {branch} 경로가 없습니다. --branch를 빼세요.</translation>
    </message>
    <message>
      <source>{name} has a drying and a wetting branch, and no one curve fits both. Set --branch to drying or wetting. Rain wets the soil, and the wetting branch gives it less suction, so that is the safer one.</source>
      <translation>{name}에 건조 경로와 습윤 경로가 있어 한 곡선으로 맞출 수 없습니다. --branch를 drying 또는 wetting으로 지정하세요. 비는 흙을 적시고 습윤 경로의 흡수력이 더 작으므로 습윤 경로가 더 안전합니다.</translation>
    </message>
    <message>
      <source>{name} holds one sample, and does not call it {sample}. Leave out --sample.</source>
      <translation>{name}에는 시료가 하나뿐이며 이름이 {sample}이(가) 아닙니다. --sample을 빼세요.</translation>
    </message>
    <message>
      <source>{sample} (from row {line})</source>
      <translation>{sample} ({line}행부터)</translation>
    </message>
    <message>
      <source>{name} holds {count} samples: {samples}.{wrong} Set --sample to one of them, or to all if they are replicates of one soil.</source>
      <translation>{name}에 시료가 {count}개 있습니다: {samples}.{wrong} --sample로 하나를 지정하거나, 같은 흙의 반복 시험이면 all을 지정하세요.</translation>
    </message>
    <message>
      <source>{name} has {count} curves in several columns: {samples}.{wrong} Set --sample to the one to fit.</source>
      <translation>{name}의 여러 열에 곡선이 {count}개 있습니다: {samples}.{wrong} 맞출 곡선을 --sample로 지정하세요.</translation>
    </message>
    <message>
      <source>None is called {sample}.</source>
      <translation>{sample}(이)라는 시료는 없습니다.</translation>
    </message>
    <message>
      <source>{sheet} has both positive and negative suctions. Leave out those of positive pore pressure.</source>
      <translation>{sheet}에 양수와 음수 모관흡수력이 섞여 있습니다. 간극수압이 양수인 자료는 제외하세요.</translation>
    </message>
    <message>
      <source>{sheet} has a suction of {suction:.3g} kPa, which is drier than an oven. Check its unit.</source>
      <translation>{sheet}에 {suction:.3g} kPa의 모관흡수력이 있으며, 이는 노건조 상태보다 건조한 값입니다. 단위를 확인하세요.</translation>
    </message>
    <message>
      <source>water content</source>
      <translation>체적함수비</translation>
    </message>
    <message>
      <source>{sheet}: {label} may be by volume or by mass. Set --water to volumetric, gravimetric or saturation.</source>
      <translation>{sheet}: {label}이(가) 부피 기준인지 질량 기준인지 알 수 없습니다. --water를 volumetric, gravimetric 또는 saturation으로 설정하세요.</translation>
    </message>
    <message>
      <source>{sheet}: {kind} water content needs the soil's density. Give --void-ratio, --porosity or --dry-density.</source>
      <translation>{sheet}: {kind} 함수비에는 흙의 밀도가 필요합니다. --void-ratio, --porosity 또는 --dry-density를 지정하세요.</translation>
    </message>
    <message>
      <source>{sheet}: read as {kind}, a water content comes to {worst:.3g} m³/m³. Check --water and the density.</source>
      <translation>{sheet}: {kind}(으)로 읽으면 체적함수비가 {worst:.3g} m³/m³가 됩니다. --water와 밀도를 확인하세요.</translation>
    </message>
    <message>
      <source>{sheet} has conductivities of {curves}. Keep those of the sample and the branch that are fitted.</source>
      <translation>{sheet}에 {curves}의 투수계수가 있습니다. 맞추는 시료와 경로의 값만 남기세요.</translation>
    </message>
    <message>
      <source>{sheet}: every conductivity must be above 0 and below 1 m/s. Check its unit.</source>
      <translation>{sheet}: 모든 투수계수는 0보다 크고 1 m/s보다 작아야 합니다. 단위를 확인하세요.</translation>
    </message>
    <message>
      <source>No family was measured on {text} soils; there are SC, SM, MH, CL and ML. Use a preset or a measured curve.</source>
      <translation>{text} 흙에 대해 측정된 토질군은 없습니다. SC, SM, MH, CL, ML만 있습니다. 프리셋이나 실측 곡선을 사용하세요.</translation>
    </message>
    <message>
      <source>The family is "{text}"; it must be one of {known}, or a USCS symbol.{hint}</source>
      <translation>토질군이 "{text}"입니다. {known} 중 하나이거나 USCS 기호여야 합니다.{hint}</translation>
    </message>
    <message>
      <source>{key}: {low:.4g} to {high:.4g}.</source>
      <translation>{key}: {low:.4g}~{high:.4g}.</translation>
    </message>
    <message>
      <source>Cells with every input: {usable:,}. Maps of FS: {count:,}.</source>
      <translation>모든 입력이 있는 셀: {usable:,}. 안전율 지도: {count:,}.</translation>
    </message>
    <message>
      <source>Expected time: about {duration} with the {engine} engine.</source>
      <translation>예상 시간: {engine} 엔진으로 약 {duration}.</translation>
    </message>
    <message>
      <source>Disk space: up to {size}, and {other_size} more during the run.</source>
      <translation>디스크 공간: 최대 {size}, 실행 중 {other_size} 추가 필요.</translation>
    </message>
    <message>
      <source>by cell</source>
      <translation>셀별</translation>
    </message>
    <message>
      <source>, horizon {index}</source>
      <translation>, 토층 {index}</translation>
    </message>
    <message>
      <source>Preset {name}: {source} {lacks}</source>
      <translation>프리셋 {name}: {source} {lacks}</translation>
    </message>
    <message>
      <source>By cell: {varying}.</source>
      <translation>셀별: {varying}.</translation>
    </message>
    <message>
      <source>Check the soil's values, or try another [solver] nodes.</source>
      <translation>토질 값을 확인하거나 [solver] nodes를 바꿔 보세요.</translation>
    </message>
    <message>
      <source>A worker cannot import RainSlope ({error}). Install it on every worker.</source>
      <translation>워커가 RainSlope를 불러올 수 없습니다({error}). 모든 워커에 설치하세요.</translation>
    </message>
    <message>
      <source>The workers {others} do not have RainSlope {version}. Install the same release everywhere.</source>
      <translation>워커 {others}에 RainSlope {version}이(가) 없습니다. 모든 곳에 같은 버전을 설치하세요.</translation>
    </message>
    <message>
      <source>The workers {blind} cannot see {folder}. Put --out on storage that all share under one path.</source>
      <translation>워커 {blind}에서 {folder}에 접근할 수 없습니다. --out을 모든 워커가 같은 경로로 공유하는 저장소에 지정하세요.</translation>
    </message>
    <message>
      <source>The Dask scheduler was lost. Start it again, and continue with --resume.</source>
      <translation>Dask 스케줄러와 연결이 끊어졌습니다. 다시 시작한 뒤 --resume으로 이어서 실행하세요.</translation>
    </message>
    <message>
      <source>A tile ended every worker that took it. Give them more memory, and continue with --resume.</source>
      <translation>한 타일을 맡은 워커가 모두 종료되었습니다. 워커의 메모리를 늘린 뒤 --resume으로 이어서 실행하세요.</translation>
    </message>
    <message>
      <source>The Dask cluster has no workers. Start some, and continue with --resume.</source>
      <translation>Dask 클러스터에 워커가 없습니다. 워커를 시작한 뒤 --resume으로 이어서 실행하세요.</translation>
    </message>
    <message>
      <source>A scheduler needs Dask. Run: pip install "dask[distributed]"</source>
      <translation>스케줄러를 사용하려면 Dask가 필요합니다. 다음을 실행하세요: pip install "dask[distributed]"</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address}: {error}</source>
      <translation>{address}에서 응답하는 Dask 스케줄러가 없습니다: {error}</translation>
    </message>
    <message>
      <source>workers is {workers}; it must be 1 to 1024.</source>
      <translation>workers 값이 {workers}입니다. 1~1024 범위여야 합니다.</translation>
    </message>
    <message>
      <source>Starting the solver</source>
      <translation>솔버 시작 중</translation>
    </message>
    <message>
      <source>{unsolved:,} cells could not be solved, and have no result; status.tif flags them.</source>
      <translation>셀 {unsolved:,}개는 계산하지 못해 결과가 없습니다. 해당 셀은 status.tif에 표시됩니다.</translation>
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
      <source>run fills in nothing, so it needs a scenario. To map a DEM on typical ground, use screen.</source>
      <translation>run은 아무것도 채우지 않으므로 시나리오가 필요합니다. DEM을 대표 지반으로 계산하려면 screen을 쓰세요.</translation>
    </message>
    <message>
      <source>In {count:,.0f} cells near failure, FS is still falling a week after the rain. status.tif flags them.</source>
      <translation>파괴에 가까운 {count:,.0f}개 셀에서 강우 일주일 뒤에도 안전율이 떨어지고 있습니다. status.tif에 표시됩니다.</translation>
    </message>
    <message>
      <source>Doubt the strength, the soil depth or the starting water. If the heights are in feet, set elevation_unit.</source>
      <translation>강도, 토심, 초기 수분을 의심해 보세요. 표고가 피트 단위이면 elevation_unit을 지정하세요.</translation>
    </message>
    <message>
      <source>That includes what the earthquake fails by itself.</source>
      <translation>여기에는 지진만으로 파괴되는 곳이 포함됩니다.</translation>
    </message>
    <message>
      <source>That includes what was failing when the state was saved.</source>
      <translation>상태를 저장할 때 이미 파괴 상태였던 곳도 포함됩니다.</translation>
    </message>
    <message>
      <source>{share:.0%} of the ground has FS below 1 before the rain. {advice}</source>
      <translation>지반의 {share:.0%}은(는) 강우 전부터 안전율이 1 미만입니다. {advice}</translation>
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
      <source>Even the finest lattice was not accurate enough.</source>
      <translation>가장 조밀한 격자로도 정확도가 부족했습니다.</translation>
    </message>
    <message>
      <source>Sharing would save too little.</source>
      <translation>공유해도 절감 효과가 너무 작습니다.</translation>
    </message>
    <message>
      <source>A result has many columns. Choose one with --at X,Y.</source>
      <translation>결과에는 토주가 여러 개 있습니다. --at X,Y로 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>A single column, for the command column; run needs a DEM.</source>
      <translation>column 명령용 단일 토주입니다. run에는 DEM이 필요합니다.</translation>
    </message>
    <message>
      <source>{checked} is incomplete.</source>
      <translation>{checked}이(가) 불완전합니다.</translation>
    </message>
    <message>
      <source>The void ratio is outside the range on which its family was tested, so the curve has the shape of the nearest tested soil.</source>
      <translation>간극비가 해당 토질군의 시험 범위를 벗어나므로, 가장 가까운 시험 토질의 곡선 형상을 사용합니다.</translation>
    </message>
    <message>
      <source>{checked} takes {mapped} from a map. Choose a cell with --at X,Y.</source>
      <translation>{checked}은(는) {mapped}을(를) 지도에서 가져옵니다. --at X,Y로 셀을 선택하세요.</translation>
    </message>
    <message>
      <source>Routing needs the cells upslope. Give a dem and --at X,Y, or set [water] routing = false.</source>
      <translation>셀 간 흐름에는 상부 사면의 셀이 필요합니다. dem과 --at X,Y를 주거나 [water] routing = false로 설정하세요.</translation>
    </message>
    <message>
      <source>A column needs its slope, or a dem and --at X,Y.</source>
      <translation>토주에는 경사가 필요합니다. 또는 dem과 --at X,Y를 지정하세요.</translation>
    </message>
    <message>
      <source>Lateral drainage needs it. Give it, choose a cell of a dem with --at, or set [water] lateral_drainage = false.</source>
      <translation>측방 배수에 필요한 값입니다. 값을 입력하거나, --at으로 dem의 셀을 선택하거나, [water] lateral_drainage = false로 설정하세요.</translation>
    </message>
    <message>
      <source>The cell at that point {why}.</source>
      <translation>해당 지점의 셀은 {why}.</translation>
    </message>
    <message>
      <source>is outside the study area</source>
      <translation>대상 지역 밖에 있습니다</translation>
    </message>
    <message>
      <source>The point {at:.10g}, {other_at:.10g} is off the DEM, which spans {span}.</source>
      <translation>지점 {at:.10g}, {other_at:.10g}은(는) DEM 밖에 있습니다. DEM의 범위는 {span}입니다.</translation>
    </message>
    <message>
      <source>has no value for {lacking}</source>
      <translation>{lacking} 값이 없습니다</translation>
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
      <source>The depth {depth:g} m is not in the soil, which is {nodes_m:.4g} m deep.</source>
      <translation>깊이 {depth:g} m는 토심 {nodes_m:.4g} m의 흙 안에 있지 않습니다.</translation>
    </message>
    <message>
      <source>FS is still falling a week after the rain.</source>
      <translation>강우 일주일 뒤에도 안전율이 떨어지고 있습니다.</translation>
    </message>
    <message>
      <source>The column could not be solved. {unsolved_advice}</source>
      <translation>토주를 계산하지 못했습니다. {unsolved_advice}</translation>
    </message>
    <message>
      <source>This analysis solves each cell by itself, and cannot route all water between them. Leave [water] routing out for it: the overflow of full cells then still runs on.</source>
      <translation>이 분석은 각 셀을 따로 계산하므로 셀 사이의 모든 물을 추적할 수 없습니다. [water] routing을 비워 두세요. 그래도 포화된 셀에서 넘친 물은 흘러듭니다.</translation>
    </message>
    <message>
      <source>Reading the inputs</source>
      <translation>입력 자료 읽는 중</translation>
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
      <source>Ground heights: a raster, or a folder or pattern of tiles. It sets the grid of the results.</source>
      <translation>지표 표고입니다. 래스터, 또는 타일의 폴더나 패턴입니다. 결과의 격자를 정합니다.</translation>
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
      <source>Cell size</source>
      <translation>셀 크기</translation>
    </message>
    <message>
      <source>Averages a finer DEM, such as lidar, to cells of this size. From 2 to 10 m suits shallow slides.</source>
      <translation>라이다 같은 고해상도 DEM을 이 크기의 셀로 평균합니다. 얕은 산사태에는 2~10 m가 알맞습니다.</translation>
    </message>
    <message>
      <source>0 is nodata</source>
      <translation>0은 nodata</translation>
    </message>
    <message>
      <source>Whether heights of exactly 0 are holes. It is asked for where the DEM drops to 0 in a cliff.</source>
      <translation>표고가 정확히 0인 곳을 빈 값으로 볼지 정합니다. DEM이 절벽처럼 0으로 떨어지면 묻습니다.</translation>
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
      <source>{name} has skewed cells. Reproject it to a regular grid.</source>
      <translation>{name}의 셀이 비틀려 있습니다. 정규 격자로 재투영하세요.</translation>
    </message>
    <message>
      <source>{name} is not georeferenced, so the size of its cells is unknown.</source>
      <translation>{name}에 지리 참조 정보가 없어 셀 크기를 알 수 없습니다.</translation>
    </message>
    <message>
      <source>{name} has no CRS and seems to be in degrees. Set [terrain] crs, such as "EPSG:4326".</source>
      <translation>{name}에 좌표계가 없으며, 도 단위인 것 같습니다. [terrain] crs를 설정하세요(예: "EPSG:4326").</translation>
    </message>
    <message>
      <source>{name} has a CRS in degrees, but lies at {west:.0f}, {north:.0f}. Assign it its true CRS.</source>
      <translation>{name}의 좌표계는 도 단위이지만, 위치가 {west:.0f}, {north:.0f}입니다. 올바른 좌표계를 지정하세요.</translation>
    </message>
    <message>
      <source>{name} has a projected CRS, but its coordinates are degrees. Assign it its true CRS.</source>
      <translation>{name}의 좌표계는 투영 좌표계이지만, 좌표가 도 단위입니다. 올바른 좌표계를 지정하세요.</translation>
    </message>
    <message>
      <source>language is {language}; it must be one of {known}.</source>
      <translation>language가 {language}입니다. {known} 중 하나여야 합니다.</translation>
    </message>
    <message>
      <source>Brooks-Corey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fredlund-Xing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gardner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mualem</source>
      <translation type="unfinished" />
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
      <source>Triangular</source>
      <translation>삼각형</translation>
    </message>
    <message>
      <source>ESA WorldCover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NLCD</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CORINE (111 … 523)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CORINE (1 … 44)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copernicus Global Land Cover</source>
      <translation>Copernicus Global Land Cover</translation>
    </message>
    <message>
      <source>GlobeLand30</source>
      <translation>GlobeLand30</translation>
    </message>
    <message>
      <source>MapBiomas</source>
      <translation>MapBiomas</translation>
    </message>
    <message>
      <source>Esri Land Cover</source>
      <translation>Esri Land Cover</translation>
    </message>
    <message>
      <source>Forest</source>
      <translation>산림</translation>
    </message>
    <message>
      <source>Shrubs</source>
      <translation>관목</translation>
    </message>
    <message>
      <source>Grass</source>
      <translation>초지</translation>
    </message>
    <message>
      <source>Crops</source>
      <translation>경작지</translation>
    </message>
    <message>
      <source>Wetland</source>
      <translation>습지</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>경고</translation>
    </message>
    <message>
      <source>The run gave none.</source>
      <translation>실행 중 경고가 없었습니다.</translation>
    </message>
    <message>
      <source>Scores against mapped landslides</source>
      <translation>산사태 이력 대비 평가 점수</translation>
    </message>
    <message>
      <source>ROC and success-rate curves</source>
      <translation>ROC 곡선과 성공률 곡선</translation>
    </message>
    <message>
      <source>An AUC of 0.5 is chance, and 1 is perfect.</source>
      <translation>AUC가 0.5이면 무작위 수준이고 1이면 완벽한 예측입니다.</translation>
    </message>
    <message>
      <source>Each place takes the worst value within {tolerance_m:g} m.</source>
      <translation>각 지점에는 {tolerance_m:g} m 이내에서 가장 위험한 값을 적용합니다.</translation>
    </message>
    <message>
      <source>Elsewhere</source>
      <translation>그 밖</translation>
    </message>
    <message>
      <source>Landslide</source>
      <translation>산사태</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>안정</translation>
    </message>
    <message>
      <source>Inputs and their sources</source>
      <translation>입력 자료와 출처</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>입력</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>값</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>출처</translation>
    </message>
    <message>
      <source>SHA-256 begins</source>
      <translation>SHA-256 앞부분</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>가정</translation>
    </message>
    <message>
      <source>Landslide bulletin</source>
      <translation>산사태 속보</translation>
    </message>
    <message>
      <source>Made for {now} ({zone}). Do not use it after {expires}.</source>
      <translation>{now} ({zone}) 기준입니다. {expires} 이후에는 쓰지 마세요.</translation>
    </message>
    <message>
      <source>The map of levels</source>
      <translation>단계 지도</translation>
    </message>
    <message>
      <source>level {level}</source>
      <translation>{level}단계</translation>
    </message>
    <message>
      <source>From {start} until at least {end}</source>
      <translation>{start}부터 적어도 {end}까지</translation>
    </message>
    <message>
      <source>From {start} until {end}</source>
      <translation>{start}부터 {end}까지</translation>
    </message>
    <message>
      <source>It is at level {level} already.</source>
      <translation>이미 {level}단계입니다.</translation>
    </message>
    <message>
      <source>Where to watch</source>
      <translation>주시할 곳</translation>
    </message>
    <message>
      <source>Buildings and lengths of road at risk in a severe storm: {count:,}. Not assessed: {others:,}.</source>
      <translation>심한 폭우 때 위험한 건물과 도로 구간: {count:,}곳. 평가하지 못한 곳: {others:,}곳.</translation>
    </message>
    <message>
      <source>How the levels did in the past</source>
      <translation>과거 단계의 성적</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>단계</translation>
    </message>
    <message>
      <source>Hits</source>
      <translation>적중</translation>
    </message>
    <message>
      <source>Misses</source>
      <translation>놓침</translation>
    </message>
    <message>
      <source>False alarms</source>
      <translation>오경보</translation>
    </message>
    <message>
      <source>Days a year</source>
      <translation>연간 일수</translation>
    </message>
    <message>
      <source>The map of zones</source>
      <translation>구역도</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>결론</translation>
    </message>
    <message>
      <source>What to do next</source>
      <translation>다음에 할 일</translation>
    </message>
    <message>
      <source>How far the map can be trusted</source>
      <translation>지도를 얼마나 믿을 수 있는가</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>날짜</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>서명</translation>
    </message>
    <message>
      <source>The failing area against the return period</source>
      <translation>재현 기간에 따른 파괴 면적</translation>
    </message>
    <message>
      <source>Rain (mm)</source>
      <translation>강우량 (mm)</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>시간</translation>
    </message>
    <message>
      <source>{name}, {warming_c:g} °C warmer</source>
      <translation>{name}, {warming_c:g} °C 온난화</translation>
    </message>
    <message>
      <source>Where the curve levels off, the model's ground is full. Real landslides go on rising with the rain.</source>
      <translation>곡선이 평평해지는 곳은 모델의 지반이 포화된 것입니다. 실제 산사태는 비가 늘수록 계속 늘어납니다.</translation>
    </message>
    <message>
      <source>From the comparison {name} of {date}.</source>
      <translation>{date}의 비교 {name}에서 가져왔습니다.</translation>
    </message>
    <message>
      <source>The map of priority</source>
      <translation>우선순위 지도</translation>
    </message>
    <message>
      <source>Area (ha)</source>
      <translation>면적 (ha)</translation>
    </message>
    <message>
      <source>Least probability</source>
      <translation>최소 확률</translation>
    </message>
    <message>
      <source>Runout: where debris can go</source>
      <translation>토사 도달범위: 토사가 이를 수 있는 곳</translation>
    </message>
    <message>
      <source>The map of expected debris</source>
      <translation>예상 토석 지도</translation>
    </message>
    <message>
      <source>The colours give the area of failed ground whose debris is expected to pass.</source>
      <translation>색은 토석이 지나갈 것으로 예상되는 파괴 지반의 면적을 나타냅니다.</translation>
    </message>
    <message>
      <source>It could not be mapped. The warnings say why.</source>
      <translation>지도로 나타낼 수 없었습니다. 이유는 경고에 나와 있습니다.</translation>
    </message>
    <message>
      <source>The map of hazard classes</source>
      <translation>위험 등급 지도</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>등급</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>비율</translation>
    </message>
    <message>
      <source>Each dot of the maps shows the worst of {step} × {step} cells.</source>
      <translation>지도의 점 하나는 {step} × {step} 셀 중 가장 나쁜 값을 보여 줍니다.</translation>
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
      <source>No result, and not known to be safe</source>
      <translation>결과 없음, 안전 여부 미확인</translation>
    </message>
    <message>
      <source>District</source>
      <translation>구역</translation>
    </message>
    <message>
      <source>Little or none</source>
      <translation>거의 없음</translation>
    </message>
    <message>
      <source>Close to it: {names}.</source>
      <translation>가까이에: {names}.</translation>
    </message>
    <message>
      <source>The places and the further maps are for the rarest storm: {storm}.</source>
      <translation>살펴볼 곳과 이후의 지도는 가장 드문 강우에 대한 것입니다: {storm}.</translation>
    </message>
    <message>
      <source>The zones have limits of their own, so a building in the high zone need not count here, and one at the edge of the low zone may.</source>
      <translation>구역은 기준이 따로 있어, 높음 구역의 건물이 여기서는 집계되지 않을 수 있고, 낮음 구역 가장자리의 건물이 집계될 수 있습니다.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>객체</translation>
    </message>
    <message>
      <source>Road (m)</source>
      <translation>도로 (m)</translation>
    </message>
    <message>
      <source>Close-ups</source>
      <translation>확대도</translation>
    </message>
    <message>
      <source>The first map has the zones, and the second the failed ground whose debris is expected to pass. North is up. The star marks the likeliest source.</source>
      <translation>첫 지도는 구역을, 둘째 지도는 토석이 지나갈 것으로 예상되는 파괴 지반을 보여 줍니다. 위가 북쪽입니다. 별은 가장 유력한 발생원입니다.</translation>
    </message>
    <message>
      <source>The chart has the factor of safety (FS) there, which fails below 1.</source>
      <translation>그래프는 그곳의 안전율(FS)이며, 1 미만이면 파괴됩니다.</translation>
    </message>
    <message>
      <source>It is for the typical soil of that one cell. Weaker soil, or ground nearby, can fail where the line stays above 1.</source>
      <translation>그 한 셀의 일반적인 흙에 대한 값입니다. 선이 1보다 높아도 더 약한 흙이나 인근 지반은 파괴될 수 있습니다.</translation>
    </message>
    <message>
      <source>A close-up</source>
      <translation>확대도</translation>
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
      <source>High</source>
      <translation>높음</translation>
    </message>
    <message>
      <source>Medium</source>
      <translation>중간</translation>
    </message>
    <message>
      <source>north</source>
      <translation>북</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>북동</translation>
    </message>
    <message>
      <source>east</source>
      <translation>동</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>남동</translation>
    </message>
    <message>
      <source>south</source>
      <translation>남</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>남서</translation>
    </message>
    <message>
      <source>west</source>
      <translation>서</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>북서</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>예</translation>
    </message>
    <message>
      <source>no</source>
      <translation>아니요</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>순위</translation>
    </message>
    <message>
      <source>Threat</source>
      <translation>위협</translation>
    </message>
    <message>
      <source>Debris</source>
      <translation>토석</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>예상</translation>
    </message>
    <message>
      <source>Peak</source>
      <translation>최대</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>레이어</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>구조물</translation>
    </message>
    <message>
      <source>Reach</source>
      <translation>도달</translation>
    </message>
    <message>
      <source>Red</source>
      <translation>빨강</translation>
    </message>
    <message>
      <source>Orange</source>
      <translation>주황</translation>
    </message>
    <message>
      <source>Yellow</source>
      <translation>노랑</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>종료</translation>
    </message>
    <message>
      <source>the DEM</source>
      <translation>DEM</translation>
    </message>
    <message>
      <source>Soil Water Index</source>
      <translation>토양우량지수</translation>
    </message>
    <message>
      <source>{name}: level 0.</source>
      <translation>{name}: 0단계.</translation>
    </message>
    <message>
      <source>{name}: unknown.</source>
      <translation>{name}: 알 수 없음.</translation>
    </message>
  </context>
</TS>