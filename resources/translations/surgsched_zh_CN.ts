<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
  <context>
    <name>SurgSched</name>
    <message>
      <location filename="../../solver/advice/proposals.py" />
      <source>Swap {cases} in {source} with {others} in {room}</source>
      <translation>将 {source} 的 {cases} 与 {room} 的 {others} 对调</translation>
    </message>
    <message>
      <location filename="../../solver/advice/proposals.py" />
      <source>Start {cases} at {time} in {room}</source>
      <translation>{cases} 改为 {time} 在 {room} 开台</translation>
    </message>
    <message>
      <location filename="../../solver/advice/proposals.py" />
      <source>{room} will be free first, so move {cases} there from {source}</source>
      <translation>{room} 将先空出，可将 {cases} 从 {source} 移过去</translation>
    </message>
    <message>
      <location filename="../../solver/advice/proposals.py" />
      <source>Move {cases} from {source} to {room} at {time}</source>
      <translation>将 {cases} 从 {source} 移到 {room}，{time} 开台</translation>
    </message>
    <message>
      <location filename="../../solver/advice/proposals.py" />
      <source>{surgeon}'s list ({ids})</source>
      <translation>{surgeon} 的全部手术（{ids}）</translation>
    </message>
    <message>
      <location filename="../../solver/advice/proposals.py" />
      <source>{ids} ({surgeon})</source>
      <translation>{ids}（{surgeon}）</translation>
    </message>
    <message>
      <location filename="../../solver/advice/proposals.py" />
      <source>Start {room} earlier, at {time}</source>
      <translation>{room} 提前到 {time} 开台</translation>
    </message>
    <message>
      <location filename="../../solver/advice/proposals.py" />
      <source>Close the gap in {room}: start {id} at {time}</source>
      <translation>消除 {room} 的空档：{id} 于 {time} 开台</translation>
    </message>
    <message>
      <location filename="../../solver/advice/suggestions.py" />
      <source>{action}: saves {time} of overtime.</source>
      <translation>{action}：减少超时 {time}。</translation>
    </message>
    <message>
      <location filename="../../solver/advice/suggestions.py" />
      <source>{surgeon} then changes room.</source>
      <translation>{surgeon} 因此需要换手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/closing_times.py" />
      <source>{name} is booked until {until}, past closing at {closes}: {ids}.</source>
      <translation>{name} 预约到 {until}，超过截止时间 {closes}：{ids}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/closing_times.py" />
      <source>{name} is kept until {until}, past closing at {closes}: {ids}.</source>
      <translation>{name} 排到 {until}，超过截止时间 {closes}：{ids}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/closing_times.py" />
      <source>{count} rooms are booked past closing: {names}.</source>
      <translation>{count} 个手术间的预约超过截止时间：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/closing_times.py" />
      <source>{count} rooms are kept past closing: {names}.</source>
      <translation>{count} 个手术间的排程超过截止时间：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/closing_times.py" />
      <source>The worst is {name}, which closes at {closes} and runs until {until}: {ids}.</source>
      <translation>超出最多的是 {name}，{closes} 截止，却要用到 {until}：{ids}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>Booked {given} min; expect {low}–{high}, going by the usual spread.</source>
      <translation>预约 {given} 分钟；按通常的波动范围，预计 {low}–{high} 分钟。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>Drawn as {given} min; expect {likely} ({low}–{high}), from {reason}.</source>
      <translation>图中按 {given} 分钟绘制；预计 {likely} 分钟（{low}–{high}），依据：{reason}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>Booked {given} min; expect {likely} ({low}–{high}), from {reason}.</source>
      <translation>预约 {given} 分钟；预计 {likely} 分钟（{low}–{high}），依据：{reason}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>Single durations are taken as exact, so the real risk is higher.</source>
      <translation>单一时长被视为确定值，因此实际风险更高。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>Without your past days, this forecast is rough.</source>
      <translation>没有本院的历史数据，此预测只是粗略估计。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>This forecast has learnt from {n:,} of your past cases.</source>
      <translation>此预测依据本院 {n:,} 例历史手术。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>It assumes that every listed case goes ahead.</source>
      <translation>预测假定名单上的手术全部进行。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} such case by this surgeon</source>
      <translation>该医生的 {n:,} 例同类手术</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} such cases by this surgeon</source>
      <translation>该医生的 {n:,} 例同类手术</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} such case</source>
      <translation>{n:,} 例同类手术</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} such cases</source>
      <translation>{n:,} 例同类手术</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} case by this surgeon</source>
      <translation>该医生的 {n:,} 例手术</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} cases by this surgeon</source>
      <translation>该医生的 {n:,} 例手术</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} case of this service</source>
      <translation>该科室的 {n:,} 例手术</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} cases of this service</source>
      <translation>该科室的 {n:,} 例手术</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} case of any kind</source>
      <translation>各类手术共 {n:,} 例</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/expectation_words.py" />
      <source>{n:,} cases of any kind</source>
      <translation>各类手术共 {n:,} 例</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>As planned, the peak is {peak}, at {time}.</source>
      <translation>按排程，峰值为 {peak}，出现在 {time}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>At {time}, {patients} patients need a bed, and there are {beds}.</source>
      <translation>{time} 有 {patients} 位患者需要床位，而床位只有 {beds} 张。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>{first} and {second} are both recorded in {bed}.</source>
      <translation>{first} 和 {second} 都记录在 {bed}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>This plan is optimal: no plan gets patients out earlier on average.</source>
      <translation>此排程已是最优：没有任何排程能让患者平均更早结束。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>No plan can be more than {n} minute a patient better than this.</source>
      <translation>任何排程最多只能让每位患者再提前 {n} 分钟。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>No plan can be more than {n} minutes a patient better than this.</source>
      <translation>任何排程最多只能让每位患者再提前 {n} 分钟。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Start range</source>
      <translation>开始时间范围</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>End range</source>
      <translation>结束时间范围</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Start range above, end below</source>
      <translation>上方为开始范围，下方为结束范围</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Each triangle runs from the time if all stages are shortest to the time if all are longest. Its tip is at the likely time.</source>
      <translation>每个三角形的两端分别是各阶段都最短和都最长时的时间，顶点是预计时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>When each stage starts, if durations are</source>
      <translation>各阶段的开始时间，时长取</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Mean finish, against the best plan</source>
      <translation>平均结束时间（与最佳排程相比）</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>The mean finish here weighs the shortest, likely and longest day 1 : 2 : 1.</source>
      <translation>此处的平均结束时间按 1 : 2 : 1 对最短、预计和最长的情形加权。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Booked times.</source>
      <translation>预约时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Posted times.</source>
      <translation>排定时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Start, 8 days in 10</source>
      <translation>开始时间（八成可能）</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>End, 8 days in 10</source>
      <translation>结束时间（八成可能）</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>8 days in 10: start above, end below</source>
      <translation>八成可能：上方为开始，下方为结束</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Each triangle runs from the 10th to the 90th percentile of the simulated days. Its tip is at the posted time.</source>
      <translation>每个三角形从模拟日的第 10 百分位延伸到第 90 百分位，顶点为排定时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>When each stage is posted to start. Point at a time to see how it may vary.</source>
      <translation>各阶段排定的开始时间。将指针移到时间上可查看其波动范围。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Cost, against the best plan</source>
      <translation>代价（相对最佳方案）</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>The cost counts each minute of expected overtime in full. It adds smaller amounts for held rooms, waiting patients and surgeons who change room.</source>
      <translation>代价全额计入每分钟的平均超时，另以较小权重计入手术间滞留、患者等待和医生更换手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>As booked</source>
      <translation>原预约</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>Posted</source>
      <translation>排定</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/kind_words.py" />
      <source>On 8 days in 10, between {low} and {high}</source>
      <translation>八成可能在 {low} 至 {high} 之间</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} surgeries are booked shorter or longer than 8 of 10 such cases took.</source>
      <translation>{count} 台手术的预约时长不在同类手术八成的用时范围内。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{names} and {count} more</source>
      <translation>{names} 及另外 {count} 个</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} cases are booked in rooms that this day lacks: {names}.</source>
      <translation>{count} 台手术预约在当天没有的手术间：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Add the rooms, or correct their names.</source>
      <translation>请添加这些手术间，或更正名称。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} patients would be sent for before the day starts at {start}, from {time}.</source>
      <translation>{count} 位患者需从 {time} 起接，但当日 {start} 才开始。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Start the day earlier.</source>
      <translation>请提前当日的开始时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} cases are booked before their room opens, from {time}.</source>
      <translation>{count} 台手术的预约早于手术间的开放时间，最早为 {time}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Open the rooms earlier, or start these cases later.</source>
      <translation>请提前开放手术间，或推后这些手术。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Leave more time, or correct the turnover.</source>
      <translation>请多留时间，或更正周转时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Add beds, or spread out the starts.</source>
      <translation>请增加床位，或错开开台时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} cases have no room booked.</source>
      <translation>{count} 台手术未预约手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Give each a room.</source>
      <translation>请为每台手术指定手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{n} case needs what is not available today: {names}.</source>
      <translation>{n} 台手术所需的资源今天不可用：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{n} cases need a room, person or device that is not available today: {names}.</source>
      <translation>{n} 台手术所需的手术间、人员或设备今天不可用：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Choose another, or put the cases on hold.</source>
      <translation>请另选一个，或暂缓这些手术。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} cases are booked in a room that they may not use.</source>
      <translation>{count} 台手术预约在其不能使用的手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Move them to a room that they may use.</source>
      <translation>请移到可以使用的手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} pairs of cases overlap in {names}.</source>
      <translation>{names} 中有 {count} 对手术时间重叠。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Start the second of each pair later.</source>
      <translation>请推后每对中的后一台。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} pairs of cases need the same person or device at once: {names}.</source>
      <translation>{count} 对手术同时需要同一人员或设备：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} pairs of cases leave too little turnover for {names}.</source>
      <translation>{count} 对手术之间留给 {names} 的周转时间不足。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{n} case starts before a person or device is there: {names}.</source>
      <translation>{n} 台手术开始时人员或设备尚未到位：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{n} cases start before a person or device is there: {names}.</source>
      <translation>{n} 台手术开始时人员或设备尚未到位：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Start later, or correct the hours.</source>
      <translation>请推后开台，或更正开放时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Too few staff or devices at {count} moments, from {time}: {names}.</source>
      <translation>从 {time} 起，有 {count} 个时刻人员或设备不足：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Add more, or spread out the starts.</source>
      <translation>请增加数量，或错开开台时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} pairs of cases are one patient, with no time to recover between.</source>
      <translation>{count} 对手术属于同一患者，其间没有恢复时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} patients would be sent for before their earliest time.</source>
      <translation>{count} 位患者需在其最早时间之前接来。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Start these cases later.</source>
      <translation>请推后这些手术。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} cases are not booked at their fixed time.</source>
      <translation>{count} 台手术未预约在其固定时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Book them at that time, or clear it.</source>
      <translation>请按固定时间预约，或取消固定。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{n} case is booked during a break of {names}.</source>
      <translation>{n} 台手术预约在 {names} 的暂停时段内。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{n} cases are booked during a break of {names}.</source>
      <translation>{n} 台手术预约在 {names} 的暂停时段内。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Book before or after the break.</source>
      <translation>请预约在暂停时段之前或之后。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{n} case is booked in someone else's block in {names}.</source>
      <translation>{n} 台手术预约在 {names} 中他人的专用时段内。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{n} cases are booked in someone else's block in {names}.</source>
      <translation>{n} 台手术预约在 {names} 中他人的专用时段内。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Choose another room or time.</source>
      <translation>请另选手术间或时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} cases that should be first or last are not, in {names}.</source>
      <translation>{names} 中有 {count} 台手术应为首台或末台，却未如此安排。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Change the order of these lists.</source>
      <translation>请调整这些手术间的手术顺序。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>{count} turnovers are booked at {booked} minutes; yours take {needed}.</source>
      <translation>{count} 次周转只预留了 {booked} 分钟，而本院需要 {needed} 分钟。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/problem_groups.py" />
      <source>Too few beds at {count} moments; at worst {wanted} needed and {supply} open, at {time}.</source>
      <translation>有 {count} 个时刻床位不足；{time} 最紧张，需要 {wanted} 张，只开放 {supply} 张。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>at shortest durations</source>
      <translation>按最短时长</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>at likely durations</source>
      <translation>按预计时长</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>at longest durations</source>
      <translation>按最长时长</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Expected overtime: {minutes}.</source>
      <translation>平均超时：{minutes}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Surgery ends at {likely}.</source>
      <translation>手术于 {likely} 结束。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>The last room typically ends at {time}; on 8 days in 10, between {low} and {high}.</source>
      <translation>最后一个手术间通常 {time} 结束；八成可能在 {low} 至 {high} 之间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Chance of overtime: {chance}.</source>
      <translation>超时概率：{chance}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>The last room ends later than any one room typically does, because on most days some room runs long.</source>
      <translation>多数日子总有某个手术间拖延，所以最后结束的时间晚于任何一个手术间的通常结束时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>The last patient typically leaves recovery at {time} ({range}).</source>
      <translation>最后一位患者通常 {time} 离开复苏室（{range}）。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>No room is held for lack of a recovery bed.</source>
      <translation>没有手术间因缺少复苏床位而被占用。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>On {chance} of days, rooms are held for lack of a bed, {minutes} in all.</source>
      <translation>有 {chance} 的可能因缺床而占用手术间，共计 {minutes}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>No patient waits once called.</source>
      <translation>患者接入后均无需等待。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Those to come wait {mean} on average; {share} wait over {long}.</source>
      <translation>尚未手术的患者平均等待 {mean}；{share} 的患者等待超过 {long}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Patients wait {mean} on average; {share} wait over {long}.</source>
      <translation>患者平均等待 {mean}；{share} 的患者等待超过 {long}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>No patient needs a bed.</source>
      <translation>没有患者需要床位。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Bed demand peaks near {time}: typically {count}, up to {high}, with {beds} open.</source>
      <translation>床位需求在 {time} 前后达到高峰：通常 {count} 张，最多 {high} 张，现开放 {beds} 张。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Any one day may briefly need more, at its own busiest moment.</source>
      <translation>具体某一天在其最忙的时刻可能短暂需要更多。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>{minutes} more overtime</source>
      <translation>超时增加 {minutes}</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>the day ends {minutes} later</source>
      <translation>全天推迟 {minutes}结束</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>If pre-op runs long, {effect}.</source>
      <translation>若术前准备延长，{effect}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>If surgery runs long, {effect}.</source>
      <translation>若手术延长，{effect}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>If recovery runs long, {effect}.</source>
      <translation>若术后复苏延长，{effect}。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/unavoidable.py" />
      <source>Unless a surgeon changes room, {whole} of overtime cannot be avoided.</source>
      <translation>若医生不换手术间，{whole} 超时无法避免。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/unavoidable.py" />
      <source>No plan can avoid {least} of overtime.</source>
      <translation>任何排程都无法避免 {least} 超时。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/unavoidable.py" />
      <source>No plan can avoid {least} of overtime ({whole} if no surgeon changes room).</source>
      <translation>任何排程都无法避免 {least} 超时（若医生不换手术间则为 {whole}）。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/unavoidable.py" />
      <source>There is more surgery than the rooms have hours.</source>
      <translation>手术总时长超过了手术间的开放时间。</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/unavoidable.py" />
      <source>{name} by {time}</source>
      <translation>{name} 超出 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/analysis/unavoidable.py" />
      <source>Lists too long for the day: {lists}.</source>
      <translation>当日排不下的医生：{lists}。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>The patient cannot be ready sooner.</source>
      <translation>患者无法更早准备好。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>No bed is free sooner.</source>
      <translation>更早没有空床。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>No {name} is free sooner.</source>
      <translation>更早没有空闲的 {name}。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>{unit} is not available before {time}.</source>
      <translation>{unit} 在 {time} 之前不可用。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>Follows {id} in {room}, after that case's own turnover of {turnover}.</source>
      <translation>在 {room} 接 {id} 之后，该台手术单独设置的周转需要 {turnover}。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>Follows {id} in {room}.</source>
      <translation>在 {room} 接在 {id} 之后。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>The same patient first has {other}, and time to recover.</source>
      <translation>同一患者先做 {other}，并留出恢复时间。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>{unit} is needed for {id} first.</source>
      <translation>{unit} 要先用于 {id}。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>{name} is away until {time}.</source>
      <translation>{name} 要到 {time} 才回来。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>Waits until {unit} is back from a break at {time}.</source>
      <translation>等待 {unit} 的暂停时段在 {time} 结束。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/diary.py" />
      <source>{unit} belongs to {owner} until {time}.</source>
      <translation>{unit} 在 {time} 之前归 {owner} 专用。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/last_told.py" />
      <source>{n} case differs from the list printed {time}.</source>
      <translation>有 {n} 台与 {time} 打印的名单不同。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/last_told.py" />
      <source>{n} cases differ from the list printed {time}.</source>
      <translation>有 {n} 台与 {time} 打印的名单不同。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/last_told.py" />
      <source>{n} case differs from the hospital's booking.</source>
      <translation>有 {n} 台与医院原预约不同。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/last_told.py" />
      <source>{n} cases differ from the hospital's booking.</source>
      <translation>有 {n} 台与医院原预约不同。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/last_told.py" />
      <source>The plan is compared with the hospital's booking.</source>
      <translation>当前排程与医院原预约相比较。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/last_told.py" />
      <source>The plan is compared with the list printed {time}.</source>
      <translation>当前排程与 {time} 打印的名单相比较。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Not booked</source>
      <translation>未预约</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>{time} later</source>
      <translation>推迟 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>{time} earlier</source>
      <translation>提前 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Given a later time.</source>
      <translation>改到了更晚的时间。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>No surgeon named</source>
      <translation>未填主刀医生</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Added as an emergency.</source>
      <translation>作为急诊加入。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Added to the list.</source>
      <translation>新加入名单。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Taken off the day's list.</source>
      <translation>已从当天名单中撤下。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>{room} is closed.</source>
      <translation>{room} 已关闭。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Moved to another room.</source>
      <translation>已移到另一手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>{reason}.</source>
      <translation>{reason}。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Its time was fixed.</source>
      <translation>时间已被固定。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>{room} is free sooner.</source>
      <translation>{room} 更早空出。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>{room} is closed from {since} to {until}.</source>
      <translation>{room} 于 {since} 至 {until} 关闭。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Follows {id}, who waits {time} in {room} for a recovery bed.</source>
      <translation>接在 {id} 之后，该患者在 {room} 等待复苏床位 {time}。</translation>
    </message>
    <message>
      <location filename="../../solver/booking/was_and_now.py" />
      <source>Moved to another position on the list.</source>
      <translation>台次已调整。</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>{stage}: minutes after the hours</source>
      <translation>{stage}：小时之后的分钟数</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>{stage} duration</source>
      <translation>{stage}时长</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>{stage} start time</source>
      <translation>{stage}开始时间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>{stage} end time</source>
      <translation>{stage}结束时间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Id</source>
      <translation>编号</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Name</source>
      <translation>姓名</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Procedure</source>
      <translation>手术名称</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Surgeon</source>
      <translation>主刀医生</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Anaesthetist</source>
      <translation>麻醉医生</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Service</source>
      <translation>科室</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Booked room</source>
      <translation>预约手术间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Booked start</source>
      <translation>预计入室</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Booked end</source>
      <translation>预计出室</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Order in the room</source>
      <translation>台次</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>{stage}: {scenario}</source>
      <translation>{stage}：{scenario}</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Ward</source>
      <translation>病区</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Side</source>
      <translation>侧别</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Alerts</source>
      <translation>警示</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Notes</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Priority</source>
      <translation>优先级</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Emergency</source>
      <translation>急诊</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>First or last</source>
      <translation>首台或末台</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Turnover after this case</source>
      <translation>本台术后周转</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Other staff</source>
      <translation>其他人员</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Equipment</source>
      <translation>设备</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Allowed rooms</source>
      <translation>可用手术间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Earliest time</source>
      <translation>最早时间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Locked room</source>
      <translation>锁定手术间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Room in an earlier plan</source>
      <translation>先前排程的手术间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Room in the original booking</source>
      <translation>原预约中的手术间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Start in the original booking</source>
      <translation>原预约中的入室时间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Row in the original list</source>
      <translation>在原名单中的行号</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Fixed time</source>
      <translation>固定时间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Weekday or day number</source>
      <translation>星期或第几天</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Week</source>
      <translation>周次</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Patient number</source>
      <translation>患者编号</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Same patient</source>
      <translation>同一患者</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>First name</source>
      <translation>名字</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Middle name</source>
      <translation>中间名</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Surname</source>
      <translation>姓</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Second surname</source>
      <translation>第二姓氏</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Estimated stages</source>
      <translation>估算的阶段</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Room</source>
      <translation>手术间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Booked duration</source>
      <translation>预约时长</translation>
    </message>
    <message>
      <location filename="../../solver/columns/case_labels.py" />
      <source>Booked hours, before the minutes</source>
      <translation>预约时长：小时部分</translation>
    </message>
    <message>
      <location filename="../../solver/columns/layout.py" />
      <source>The file holds no rows.</source>
      <translation>文件中没有数据行。</translation>
    </message>
    <message>
      <location filename="../../solver/columns/layout.py" />
      <source>No sheet is named {name}. There are: {names}.</source>
      <translation>没有名为 {name} 的工作表。现有：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/columns/layout.py" />
      <source>No field is named {name}. There are: {names}.</source>
      <translation>没有名为 {name} 的字段。现有：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/columns/layout.py" />
      <source>No column is named {name}. There are: {names}.</source>
      <translation>没有名为 {name} 的列。现有：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Kind</source>
      <translation>类型</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Resource</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Count</source>
      <translation>数量</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>From</source>
      <translation>开放</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Until</source>
      <translation>截止</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Turnover</source>
      <translation>周转</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Bed use</source>
      <translation>床位用途</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Closed</source>
      <translation>已关闭</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Opening hours</source>
      <translation>开放时段</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Breaks</source>
      <translation>暂停时段</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Break from</source>
      <translation>暂停开始</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Break until</source>
      <translation>暂停结束</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Blocks</source>
      <translation>专用时段</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Block's owner</source>
      <translation>专用时段归属</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Block's second owner</source>
      <translation>专用时段第二归属</translation>
    </message>
    <message>
      <location filename="../../solver/columns/resource_headers.py" />
      <source>Block's room</source>
      <translation>专用时段的手术间</translation>
    </message>
    <message>
      <location filename="../../solver/columns/words.py" />
      <source>“{text}” is none of: {choices}.</source>
      <translation>“{text}”不是以下任何一项：{choices}。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/atomic.py" />
      <source>{path} was not saved. {cause} Any earlier version of the file is unchanged.</source>
      <translation>{path} 未能保存。{cause}原有文件未被改动。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/atomic.py" />
      <source>{path} was not saved. {cause} Its earlier version is kept as {backup}.</source>
      <translation>{path} 未保存。{cause}原来的版本保留为 {backup}。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/failures.py" />
      <source>The disk is full: free some space or save elsewhere.</source>
      <translation>磁盘已满：请清理空间或保存到其他位置。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/failures.py" />
      <source>The network drive cannot be reached: try again, or save elsewhere.</source>
      <translation>无法访问网络驱动器：请重试，或保存到别处。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/failures.py" />
      <source>It is open in another program, such as Excel: close it there and try again.</source>
      <translation>该文件已在 Excel 等其他程序中打开：请先关闭再重试。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/failures.py" />
      <source>You have no right to change it, or it is open in another program: close it there, or save it elsewhere.</source>
      <translation>您无权更改此文件，或它正在其他程序中打开：请先关闭，或保存到别处。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/failures.py" />
      <source>The file or its folder is read-only: save it elsewhere.</source>
      <translation>该文件或其所在文件夹为只读：请保存到其他位置。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/failures.py" />
      <source>The folder does not exist, or its drive is not connected.</source>
      <translation>文件夹不存在，或其驱动器未连接。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/failures.py" />
      <source>The system reports: {cause}.</source>
      <translation>系统提示：{cause}。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/reading.py" />
      <source>{path} is a folder, not a file.</source>
      <translation>{path} 是文件夹，不是文件。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/reading.py" />
      <source>{path} is too large: the limit is {limit} MB.</source>
      <translation>{path} 过大：上限为 {limit} MB。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/reading.py" />
      <source>{path} cannot be read: its network drive cannot be reached.</source>
      <translation>无法读取 {path}：无法访问其网络驱动器。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/reading.py" />
      <source>The file {path} was not found.</source>
      <translation>找不到文件 {path}。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/reading.py" />
      <source>{path} cannot be read: another program has locked it, or you lack permission.</source>
      <translation>无法读取 {path}：文件被其他程序锁定，或您没有权限。</translation>
    </message>
    <message>
      <location filename="../../solver/disk/reading.py" />
      <source>{path} cannot be read: {cause}.</source>
      <translation>无法读取 {path}：{cause}。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/booking/explanation.py" />
      <source>Was {slot}. {cause}</source>
      <translation>原为 {slot}。{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/booking/explanation.py" />
      <source>As booked.</source>
      <translation>按预约。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/booking/explanation.py" />
      <source>Follows on.</source>
      <translation>接台。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>added in {room} at {time}</source>
      <translation>加入 {room}，{time} 开始</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>follows {id}, who is last on the list</source>
      <translation>排在末台 {id} 之后</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>taken out of the plan</source>
      <translation>已移出排程</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>No other case moved.</source>
      <translation>其他手术均未变动。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{id} ({change})</source>
      <translation>{id}（{change}）</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Also moved: {cases} and {count} more.</source>
      <translation>同时变动：{cases}，另有 {count} 台。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Also moved: {cases}.</source>
      <translation>同时变动：{cases}。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Earlier: {shifts}.</source>
      <translation>提前：{shifts}。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Later: {shifts}.</source>
      <translation>推迟：{shifts}。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{cases} by {time}</source>
      <translation>{cases} {time}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{cases} by up to {time}</source>
      <translation>{cases} 最多 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{first}; {second}</source>
      <translation>{first}；{second}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{n} more case</source>
      <translation>另有 {n} 台</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{n} more cases</source>
      <translation>另有 {n} 台</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{n} case changes room or time</source>
      <translation>{n} 台手术调整了手术间或时间</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{n} cases change room or time</source>
      <translation>{n} 台手术调整了手术间或时间</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Expected overtime {minutes} ({change}), chance {chance}</source>
      <translation>平均超时 {minutes}（{change}），概率 {chance}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Last out, with delays, {time} ({change})</source>
      <translation>计入延误的最后离开 {time}（{change}）</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>patients wait {change}</source>
      <translation>患者等待{change}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>mean finish {change} at likely durations</source>
      <translation>按预计时长的平均结束时间{change}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>unchanged</source>
      <translation>不变</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{time} more</source>
      <translation>增加 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{time} less</source>
      <translation>减少 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{length} later, at {time}</source>
      <translation>推迟 {length}，改为 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{length} earlier, at {time}</source>
      <translation>提前 {length}，改为 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>send for at {time}</source>
      <translation>{time} 接患者</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>pre-op in {bed}</source>
      <translation>术前准备改在 {bed}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>recovery in {bed}</source>
      <translation>复苏改在 {bed}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>assumed to be in {place}, not {old}</source>
      <translation>推定在 {place}，而非 {old}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/fuzzy/explanation.py" />
      <source>Called no earlier than if all goes quickly: {reason}</source>
      <translation>接患者的时间不早于一切顺利时的安排：{reason}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/fuzzy/explanation.py" />
      <source>Kept at this time to avoid a small change; planning again may bring them forward.</source>
      <translation>为避免细小变动而保持此时间；重新排程可能将其提前。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/timetable/explanation.py" />
      <source>Starts as {room} opens.</source>
      <translation>{room} 开放即开台。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/timetable/explanation.py" />
      <source>Sent for only at {time}, so as not to wait in a bed if the case before runs long.</source>
      <translation>{time} 才接患者，以免前一台超时时占床等候。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/timetable/explanation.py" />
      <source>Kept at this time to avoid a small change.</source>
      <translation>为避免小幅变动，保持此时间。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/timetable/explanation.py" />
      <source>Sent for at {time}, {early} early, so that the room does not wait.</source>
      <translation>{time} 接患者，提前 {early}，以免手术间空等。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/timetable/explanation.py" />
      <source>Follows {id}, who is last on the list.</source>
      <translation>排在末台 {id} 之后。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>Goes to surgery as soon as pre-op is over.</source>
      <translation>术前准备结束后立即手术。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>Cannot start before {time}, their earliest time.</source>
      <translation>不能早于该患者的最早时间 {time} 开始。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>Can be called now.</source>
      <translation>现在即可接患者。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>Starts as soon as the day begins.</source>
      <translation>当天一开始即进行。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>No pre-op bed before {time}.</source>
      <translation>{time} 之前没有术前床位。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>No recovery bed before {time}.</source>
      <translation>{time} 之前没有复苏床位。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>Waits for {unit}, in {room} until {time}</source>
      <translation>等待 {unit}，其在 {room} 手术至 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>Waits for {unit}, used by {other} until {time}</source>
      <translation>等待 {unit}，{other} 使用至 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>{reason}, then that case's own turnover of {turnover}.</source>
      <translation>{reason}，之后按该台手术单独的设置周转 {turnover}。</translation>
    </message>
    <message>
      <location filename="../../solver/editing/waits.py" />
      <source>{reason}, then {turnover} of turnover.</source>
      <translation>{reason}，之后周转 {turnover}。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>the other fixed times leave no room and beds that are free in all three scenarios</source>
      <translation>受其他固定时间限制，没有在三种时长下都空闲的手术间和床位</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>{id} is fixed at {time}, but {cause}.</source>
      <translation>{id} 固定在 {time}，但{cause}。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>{unit} is not available before {time}</source>
      <translation>{unit} 在 {time} 之前不可用</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>every allowed room</source>
      <translation>所有可用手术间</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>every {name}</source>
      <translation>所有 {name}</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>every pre-op bed</source>
      <translation>所有术前床位</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>every recovery bed</source>
      <translation>所有复苏床位</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>the patient</source>
      <translation>该患者</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/clashes.py" />
      <source>{what} is then taken by the fixed time of {others}</source>
      <translation>届时{what}已被固定时间的 {others} 占用</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/ignored_rules.py" />
      <source>{rule} The plan ignores this, because only the goal Finish on time can honour it.</source>
      <translation>{rule}计划未考虑此项，因为只有“按时完成”目标能遵守它。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/ignored_rules.py" />
      <source>Only the goal Finish on time can honour this.</source>
      <translation>只有“按时完成”目标能遵守这些规则。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/ignored_rules.py" />
      <source>{name} has a break, or is away for a time.</source>
      <translation>{name} 设有暂停或离开时段。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/ignored_rules.py" />
      <source>{name} has a block.</source>
      <translation>{name} 设有专用时段。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/ignored_rules.py" />
      <source>{id}: {cause}</source>
      <translation>{id}：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/ignored_rules.py" />
      <source>{id} has a turnover of their own.</source>
      <translation>{id} 单独设置了周转时间。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/fuzzy/ignored_rules.py" />
      <source>{count} patients have a turnover of their own.</source>
      <translation>{count} 位患者单独设置了周转时间。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/obstacles.py" />
      <source>The patient list is empty.</source>
      <translation>患者名单为空。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/obstacles.py" />
      <source>Every patient is on hold or cancelled.</source>
      <translation>所有患者都已暂缓或取消。</translation>
    </message>
    <message>
      <location filename="../../solver/encoding/obstacles.py" />
      <source>There are no operating rooms.</source>
      <translation>没有手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/details.py" />
      <source>Staff</source>
      <translation>人员</translation>
    </message>
    <message>
      <location filename="../../solver/exports/details.py" />
      <source>Turn</source>
      <translation>台次要求</translation>
    </message>
    <message>
      <location filename="../../solver/exports/details.py" />
      <source>Pre-op bed</source>
      <translation>术前床位</translation>
    </message>
    <message>
      <location filename="../../solver/exports/details.py" />
      <source>Recovery bed</source>
      <translation>复苏床位</translation>
    </message>
    <message>
      <location filename="../../solver/exports/details.py" />
      <source>Yes</source>
      <translation>是</translation>
    </message>
    <message>
      <location filename="../../solver/exports/history.py" />
      <source>No stage has a recorded start and end yet, so there is no history.</source>
      <translation>还没有任何阶段同时记录了开始和结束时间，因此没有历史数据。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/history.py" />
      <source>History</source>
      <translation>历史数据</translation>
    </message>
    <message>
      <location filename="../../solver/exports/library.py" />
      <source>Procedures</source>
      <translation>手术库</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Likely time</source>
      <translation>预计时间</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Surgeon and team</source>
      <translation>主刀及团队</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Patient</source>
      <translation>患者</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Order</source>
      <translation>台次</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Planned start</source>
      <translation>计划入室</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Planned end</source>
      <translation>计划出室</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Ready by</source>
      <translation>备妥时间</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Send at</source>
      <translation>送出时间</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Sent</source>
      <translation>已送出</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Likely surgery</source>
      <translation>预计入室</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>Likely out</source>
      <translation>预计出复苏室</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>More</source>
      <translation>更多</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_columns.py" />
      <source>{time} in {room}</source>
      <translation>{time}，{room}</translation>
    </message>
    <message>
      <location filename="../../solver/exports/list_rows.py" />
      <source>Do not send</source>
      <translation>请勿送出</translation>
    </message>
    <message>
      <location filename="../../solver/exports/patients.py" />
      <source>Patients</source>
      <translation>患者</translation>
    </message>
    <message>
      <location filename="../../solver/exports/plan.py" />
      <source>Plan</source>
      <translation>排程</translation>
    </message>
    <message>
      <location filename="../../solver/exports/plan.py" />
      <source>Beds</source>
      <translation>床位</translation>
    </message>
    <message>
      <location filename="../../solver/exports/plan.py" />
      <source>Overtime</source>
      <translation>超时</translation>
    </message>
    <message>
      <location filename="../../solver/exports/resources.py" />
      <source>Resources</source>
      <translation>资源</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>Not marked: {n} patient with only another bed, or times moved by under {least}.</source>
      <translation>未标出：{n} 位患者仅更换床位，或时间变动不足 {least}。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>Not marked: {n} patients with only another bed, or times moved by under {least}.</source>
      <translation>未标出：{n} 位患者仅更换床位，或时间变动不足 {least}。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>New on the list</source>
      <translation>新增</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>Taken off the list</source>
      <translation>已撤下</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>{new} (was {old})</source>
      <translation>{new}（原为 {old}）</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>May be another patient than before: check every detail</source>
      <translation>可能已不是原来的患者：请核对各项信息</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>Start</source>
      <translation>开始</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>End</source>
      <translation>结束</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>Pre-op</source>
      <translation>术前准备</translation>
    </message>
    <message>
      <location filename="../../solver/exports/revisions.py" />
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../solver/exports/room_hours.py" />
      <source>Break {period}</source>
      <translation>{period} 暂停手术</translation>
    </message>
    <message>
      <location filename="../../solver/exports/room_hours.py" />
      <source>Reserved for {name} {period}</source>
      <translation>{period} {name}专用</translation>
    </message>
    <message>
      <location filename="../../solver/exports/room_hours.py" />
      <source>{name} is available {period}</source>
      <translation>{name} {period} 在岗</translation>
    </message>
    <message>
      <location filename="../../solver/exports/room_hours.py" />
      <source>{name} is away {period}</source>
      <translation>{name} {period} 不在</translation>
    </message>
    <message>
      <location filename="../../solver/exports/room_hours.py" />
      <source>{name} has {room} {period}</source>
      <translation>{name} {period} 在 {room} 有专用时段</translation>
    </message>
    <message>
      <location filename="../../solver/exports/room_hours.py" />
      <source>from {time}</source>
      <translation>{time} 起</translation>
    </message>
    <message>
      <location filename="../../solver/exports/room_hours.py" />
      <source>all day</source>
      <translation>全天</translation>
    </message>
    <message>
      <location filename="../../solver/exports/room_hours.py" />
      <source>until {time}</source>
      <translation>{time} 前</translation>
    </message>
    <message>
      <location filename="../../solver/exports/set_up_sheets.py" />
      <source>Rooms and beds</source>
      <translation>手术间和床位</translation>
    </message>
    <message>
      <location filename="../../solver/exports/set_up_sheets.py" />
      <source>SurgSched reads this sheet when it opens the workbook.</source>
      <translation>SurgSched 打开此工作簿时会读取本表。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/set_up_sheets.py" />
      <source>The day</source>
      <translation>当天</translation>
    </message>
    <message>
      <location filename="../../solver/exports/set_up_sheets.py" />
      <source>The turnover is in minutes, for the rooms that have none of their own.</source>
      <translation>周转时间以分钟计，用于未单独设置周转的手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>Operating plan</source>
      <translation>手术安排表</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>Operating plan for {date}</source>
      <translation>{date} 手术安排表</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>{n} patient to send</source>
      <translation>需送 {n} 位患者</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>{n} patients to send</source>
      <translation>需送 {n} 位患者</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>All wards</source>
      <translation>全部病区</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>No ward given</source>
      <translation>未填病区</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>If earlier cases are short, a patient may be called from the “Ready by” time.</source>
      <translation>若前一台提前结束，最早可能在“备妥时间”接患者。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>Chance of overtime: {chance}. Expected overtime: {minutes}.</source>
      <translation>超时概率：{chance}。平均超时：{minutes}。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>This booking still has {n} problem.</source>
      <translation>此预约安排仍有 {n} 个问题。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/theatre_lists.py" />
      <source>This booking still has {n} problems.</source>
      <translation>此预约安排仍有 {n} 个问题。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>{path} was not saved: the name must end in .xlsx.</source>
      <translation>{path} 未保存：文件名必须以 .xlsx 结尾。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>Not in the plan</source>
      <translation>未排入</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>Only the start is read back in. Durations are in the folded columns on the right.</source>
      <translation>重新导入时只读取入室时间。手术时长在右侧折叠的列中。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>Room lists</source>
      <translation>手术间安排表</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>Closed for the rest of the day</source>
      <translation>当天剩余时间关闭</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>Open {period}</source>
      <translation>开放时间 {period}</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>What the hospital booked. To move a case, edit its room and planned start.</source>
      <translation>这是医院原来的预约。要调整手术，请修改其手术间和计划入室时间。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>Room as booked</source>
      <translation>原预约手术间</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>Ward lists</source>
      <translation>病区送患者时间表</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>{n} patient.</source>
      <translation>共 {n} 位患者。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>{n} patients.</source>
      <translation>共 {n} 位患者。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>Times are at likely durations.</source>
      <translation>表中时间按预计时长计算。</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>{n} case</source>
      <translation>{n} 台</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook.py" />
      <source>{n} cases</source>
      <translation>{n} 台</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook_style.py" />
      <source>Exported {time}</source>
      <translation>导出于 {time}</translation>
    </message>
    <message>
      <location filename="../../solver/exports/workbook_style.py" />
      <source>Page {page} of {pages}</source>
      <translation>第 {page} 页，共 {pages} 页</translation>
    </message>
    <message>
      <location filename="../../solver/following/actuals.py" />
      <source>{first} and {second} are both recorded with {unit} at {time}.</source>
      <translation>记录显示 {first} 和 {second} 在 {time} 同时占用 {unit}。</translation>
    </message>
    <message>
      <location filename="../../solver/following/actuals.py" />
      <source>{stage} ends before it starts.</source>
      <translation>{stage}的结束时间早于开始时间。</translation>
    </message>
    <message>
      <location filename="../../solver/following/actuals.py" />
      <source>{stage} starts before {other} is over.</source>
      <translation>{other}尚未结束，{stage}就已开始。</translation>
    </message>
    <message>
      <location filename="../../solver/following/actuals.py" />
      <source>{stage} has a time that is still to come.</source>
      <translation>{stage}的记录时间晚于当前时间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/booking.py" />
      <source>A case cannot be both first and last.</source>
      <translation>一台手术不能既是首台又是末台。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/booking.py" />
      <source>{name}: no clock time in {rows}, so the cell is kept as text.</source>
      <translation>{name}：{rows}不是时刻，已保留为文本。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/booking.py" />
      <source>The room above is taken for {rows}.</source>
      <translation>{rows}沿用上方的手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/case_values.py" />
      <source>A spreadsheet has rounded the id to {text}. Format ids as text.</source>
      <translation>电子表格把编号四舍五入成了 {text}。请将编号列设为文本格式。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/case_values.py" />
      <source>The cell holds the spreadsheet error {text}.</source>
      <translation>单元格中是电子表格的错误值 {text}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_choice.py" />
      <source>The file has no dates, so all its rows are taken.</source>
      <translation>文件中没有日期，因此导入全部行。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_choice.py" />
      <source>The date is not set: {text} is no full date.</source>
      <translation>未设置日期：{text} 不是完整的日期。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_choice.py" />
      <source>In {text}, is the day or the month first? Choose the order.</source>
      <translation>{text} 是日在前还是月在前？请选择顺序。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_choice.py" />
      <source>The date is not set: {text} could have the day or the month first.</source>
      <translation>未设置日期：{text} 可能是日在前，也可能是月在前。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_choice.py" />
      <source>{text} is read as {date}.</source>
      <translation>{text} 按 {date} 读取。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_choice.py" />
      <source>No row is dated {date}. Choose another date, such as: {dates}.</source>
      <translation>没有日期为 {date} 的行。请选择其他日期，例如：{dates}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_choice.py" />
      <source>The file holds {count} days, from {first} to {last}. Choose a date.</source>
      <translation>文件包含 {first} 至 {last} 共 {count} 天的数据。请选择日期。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_choice.py" />
      <source>Taken for this day though they have no date: {rows}.</source>
      <translation>以下行没有日期，已计入当天：{rows}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/day_file.py" />
      <source>Give either the numbers of rooms and beds or a resources file, not both.</source>
      <translation>手术间数和床位数与资源文件只能二选一。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/details.py" />
      <source>Column {letter}</source>
      <translation>{letter} 列</translation>
    </message>
    <message>
      <location filename="../../solver/importing/details.py" />
      <source>Kept as text with each patient: {names}.</source>
      <translation>以下各列作为文本随患者保留：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/details.py" />
      <source>{name}, {rows}: this may be an allergy, an infection or the like. Only Alerts get a warning mark, so read the column as Alerts, or copy the text there.</source>
      <translation>{name}，{rows}：可能涉及过敏、感染等情况。只有“警示”会显示警告标记，请将该列读作“警示”，或把文字复制过去。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>Cases learnt from: {cases:,}. Procedures: {procedures:,}. Rows set aside: {rows:,}.</source>
      <translation>已学习 {cases:,} 例，共 {procedures:,} 种手术；{rows:,} 行未采用。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>To learn turnovers and late starts, add a column for the room.</source>
      <translation>要学习周转时间和首台延迟，请添加手术间一列。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>To learn turnovers and late starts, add the times of entering the room.</source>
      <translation>要学习周转时间和首台延迟，请添加入室时间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>To learn turnovers and late starts, add a column for the date.</source>
      <translation>要学习周转时间和首台延迟，请添加日期一列。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>To learn late starts, add a column for the booked start.</source>
      <translation>要学习首台延迟，请添加预计入室时间一列。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>To learn how bookings compare with real times, add the booked minutes.</source>
      <translation>要学习预约时长与实际时长的差别，请添加预约时长。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>The file has no cases.</source>
      <translation>文件中没有病例。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>The procedure is missing.</source>
      <translation>缺少手术名称。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>No stage has a duration, or both a start and an end.</source>
      <translation>各阶段都没有时长，也没有完整的起止时间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>{stage} is taken from the column “{name}”.</source>
      <translation>{stage}时长取自“{name}”列。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>Left out as cancelled or on hold: {rows}.</source>
      <translation>以下行已取消或暂缓，未采用：{rows}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/history.py" />
      <source>Left out as repeats of earlier rows: {rows}.</source>
      <translation>与前面的行重复，已略去：{rows}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/library_file.py" />
      <source>{path} is not a procedure library: it needs the columns {names}.</source>
      <translation>{path} 不是手术库：须包含以下列：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/library_file.py" />
      <source>{name} is in the library more than once.</source>
      <translation>{name} 在手术库中重复。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/library_file.py" />
      <source>In the library {path}:</source>
      <translation>手术库 {path} 中：</translation>
    </message>
    <message>
      <location filename="../../solver/importing/library_file.py" />
      <source>The duration is missing.</source>
      <translation>缺少时长。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/named_days.py" />
      <source>The file holds {count} days: {days}. Choose one.</source>
      <translation>文件包含 {count} 天：{days}。请选择一天。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/named_days.py" />
      <source>No day is named {name}. There are: {days}.</source>
      <translation>没有名为 {name} 的一天。现有：{days}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/past_booking.py" />
      <source>{names}: some cells cannot be read, and are taken as empty ({rows}).</source>
      <translation>{names}：部分单元格无法读取，按空白处理（{rows}）。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>Spellings of one name are joined: {names}.</source>
      <translation>同一姓名的不同写法已合并：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>{stage} is estimated from the procedure library for {n} patient.</source>
      <translation>{n} 位患者的{stage}时长按手术库估算。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>{stage} is estimated from the procedure library for {n} patients.</source>
      <translation>{n} 位患者的{stage}时长按手术库估算。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>{stage} is estimated at the default, {minutes} min, for {n} patient.</source>
      <translation>{n} 位患者的{stage}时长按默认值 {minutes} 分钟估算。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>{stage} is estimated at the default, {minutes} min, for {n} patients.</source>
      <translation>{n} 位患者的{stage}时长按默认值 {minutes} 分钟估算。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>These statuses are taken as listed: {words}.</source>
      <translation>以下状态按“已排入”处理：{words}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>{name}: {people} may be planned to operate elsewhere meanwhile. To prevent that, read the column as a further surgeon.</source>
      <translation>{name}：{people} 可能同时被安排在别处主刀。若要避免，请将该列也读作主刀医生。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>“{text}” looks like hours among minutes. Add h or min.</source>
      <translation>“{text}”看起来是小时数，而其余是分钟数。请加上“小时”或“分钟”。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>No surgery duration is given, and the library lacks “{procedure}”.</source>
      <translation>未填写手术时长，手术库中也没有“{procedure}”。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>No surgery duration is given.</source>
      <translation>未填写手术时长。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patient_rows.py" />
      <source>{stage} runs from {start} to {end}.</source>
      <translation>{stage}从 {start} 持续到 {end}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patients.py" />
      <source>The list has no patients.</source>
      <translation>名单中没有患者。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patients.py" />
      <source>The booked rooms do not bind: a plan may use any room.</source>
      <translation>预约的手术间不作限制：排程可使用任何手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patients.py" />
      <source>The id {id} is on the list already.</source>
      <translation>编号 {id} 已在名单中。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patients.py" />
      <source>There is no id column, so the patients are numbered.</source>
      <translation>没有编号列，已自动为患者编号。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patients.py" />
      <source>The rows have no header. Check the columns: {columns}.</source>
      <translation>这些行没有表头。请核对各列：{columns}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/patients.py" />
      <source>This looks like a table of rooms and beds, not of patients. Use File &gt; Import rooms and beds for it.</source>
      <translation>这看起来是手术间和床位表，而不是患者名单。请使用“文件 &gt; 导入手术间和床位”。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/people.py" />
      <source>“{name}”</source>
      <translation>“{name}”</translation>
    </message>
    <message>
      <location filename="../../solver/importing/people.py" />
      <source>“{first}” and “{second}”</source>
      <translation>“{first}”与“{second}”</translation>
    </message>
    <message>
      <location filename="../../solver/importing/people.py" />
      <source>{names}: taken as one person, but may be two.</source>
      <translation>{names}：按同一个人处理，但也可能是两个人。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/people.py" />
      <source>{names}: taken as two people, but may be one.</source>
      <translation>{names}：按两个人处理，但也可能是同一个人。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/priorities.py" />
      <source>{name}: the lowest number is read as the most urgent.</source>
      <translation>{name}：按数字越小越紧急读取。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/priorities.py" />
      <source>{name}: the highest number is read as the most urgent. If 1 is, choose that.</source>
      <translation>{name}：按数字越大越紧急读取。若 1 最紧急，请改选。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>The column {name} ({label}) is missing.</source>
      <translation>缺少 {name} 列（{label}）。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>The headers found are: {names}.</source>
      <translation>找到的表头有：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>Left out as totals or remarks: {rows}.</source>
      <translation>以下行视为合计或备注，未导入：{rows}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>The hours in the room headings ({hours}) are not read. Check the day's own under Rooms and beds.</source>
      <translation>未读取手术间标题中的开放时间（{hours}）。请在“手术间和床位”中核对当天的时间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>The row has more cells than the header. Is a separator inside a value?</source>
      <translation>该行的单元格比表头多。是否有内容包含分隔符？</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>A stray quotation mark has joined this row to the next.</source>
      <translation>多余的引号使该行与下一行连在了一起。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>{text} in row {row}, column {name}</source>
      <translation>第 {row} 行 {name} 列的 {text}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>Some cells show an error: {places}.</source>
      <translation>部分单元格显示错误：{places}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>Columns not used: {names}.</source>
      <translation>未使用的列：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>Skipped. {fault}</source>
      <translation>已跳过。{fault}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>Read as {encoding}. If names look wrong, choose another encoding.</source>
      <translation>已按{encoding}读取。如姓名显示乱码，请选择其他编码。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>Read the sheet {name}, one of {count}.</source>
      <translation>共 {count} 个工作表，已读取“{name}”。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>row {rows}</source>
      <translation>第 {rows} 行</translation>
    </message>
    <message>
      <location filename="../../solver/importing/reading.py" />
      <source>rows {rows}</source>
      <translation>第 {rows} 行</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_joining.py" />
      <source>A resource has no name.</source>
      <translation>有资源没有名称。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_joining.py" />
      <source>{name} has a block, but no row of its own as a room.</source>
      <translation>{name} 设有专用时段，但没有作为手术间的单独一行。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_joining.py" />
      <source>{name} has a break, but no row of its own that gives its kind.</source>
      <translation>{name} 设有暂停时段，但没有注明其类型的单独一行。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_joining.py" />
      <source>{name} has another value in row {row}. Make them agree, or use two names.</source>
      <translation>{name} 在第 {row} 行的值不同。请改为一致，或使用两个名称。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_joining.py" />
      <source>{name}: a bed can have only one span of hours.</source>
      <translation>{name}：床位只能有一个开放时段。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_joining.py" />
      <source>The name {name} is used in row {row} too, and their hours overlap.</source>
      <translation>名称 {name} 也出现在第 {row} 行，且两者时段重叠。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_rows.py" />
      <source>The kind is missing: room, bed, surgeon, staff or equipment.</source>
      <translation>缺少类型：手术间、床位、主刀医生、人员或设备。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_rows.py" />
      <source>A break needs a start and an end.</source>
      <translation>暂停时段需要开始和结束时间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resource_rows.py" />
      <source>These hours differ from the row's From and Until.</source>
      <translation>这些时段与该行的“开放”和“截止”不一致。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resources.py" />
      <source>The table has no rooms, beds, surgeons or equipment.</source>
      <translation>表中没有手术间、床位、医生或设备。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resources.py" />
      <source>There are too many resources: the limit is {limit:,}.</source>
      <translation>资源过多：上限为 {limit:,} 项。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resources.py" />
      <source>The column “{name}” reserves no room. To keep each room for its own, head it “blocks”.</source>
      <translation>“{name}”列不会把手术间设为专用。如需专用，请把列名改为“blocks”。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resources.py" />
      <source>Read as open until the next morning: {rows}. For the afternoon, write 17:00 or 5 pm.</source>
      <translation>以下行按开放到次日早晨读取：{rows}。如指下午，请写成 17:00。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resources.py" />
      <source>Read as the afternoon: {rows}. For the night, write 01:00 or 1 am.</source>
      <translation>已按下午读取：{rows}。若是夜间，请写 01:00 或 凌晨1点。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resources.py" />
      <source>Read as blocks, in which a room takes only its owner's cases: {rows}.</source>
      <translation>已按专用时段读取（其间手术间只接归属方的手术）：{rows}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/resources.py" />
      <source>On several rows, so read as one with a break between its hours: {names}.</source>
      <translation>出现在多行，已合并为一项，各时段之间为暂停时段：{names}。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/same_patient.py" />
      <source>The patient {who} is listed more than once, in {rows}. These cases never overlap.</source>
      <translation>患者 {who} 出现了不止一次（{rows}）。这些手术不会安排在同一时间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/spans.py" />
      <source>“{text}” needs a start and an end. Write 12:00-13:30, and join several with |.</source>
      <translation>“{text}”需要开始和结束时间。请写成 12:00-13:30，多个用 | 分隔。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/spans.py" />
      <source>“{text}” names days of the week. Keep only what holds on the day to be planned.</source>
      <translation>“{text}”含有星期。请只保留要排程当天适用的内容。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/spans.py" />
      <source>“{text}” is not a block. Write Urology 08:00-12:30, or only the owner for the whole day, and join several with |.</source>
      <translation>“{text}”不是专用时段。请写成“泌尿外科 08:00-12:30”，全天则只写归属方，多个用 | 分隔。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/turnovers.py" />
      <source>{name}, {rows}: this is not a duration from 0 minutes to 24 hours. It is kept as text, and the room's turnover applies.</source>
      <translation>{name}，{rows}：不是 0 分钟到 24 小时之间的时长。已作为文本保留，并采用手术间的周转时间。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/typed_durations.py" />
      <source>Does “{text}” mean hours or minutes?</source>
      <translation>“{text}”是指小时还是分钟？</translation>
    </message>
    <message>
      <location filename="../../solver/importing/typed_durations.py" />
      <source>“{text}” is {duration}. Is it really that long?</source>
      <translation>“{text}”即 {duration}。确实这么长吗？</translation>
    </message>
    <message>
      <location filename="../../solver/importing/units.py" />
      <source>{names}: read as spreadsheet times, that is, parts of a day.</source>
      <translation>{names}：按电子表格的时间格式（一天的几分之几）读取。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/units.py" />
      <source>{names}: 1.30 is read as 1 h 30 min. For decimal hours, choose the unit hours.</source>
      <translation>{names}：1.30 按 1 小时 30 分读取。如果是小数形式的小时，请将单位选为“小时”。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/units.py" />
      <source>{names}: read as hours. If they are minutes, choose that unit.</source>
      <translation>{names}：按小时读取。如果是分钟，请改选单位。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/units.py" />
      <source>{names}: read as minutes. If they are hours, choose that unit.</source>
      <translation>{names}：按分钟读取。如果是小时，请改选单位。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/unreadable_rules.py" />
      <source>Ignored, as it cannot be read: column {names}. {fault}</source>
      <translation>以下列无法读取，已忽略：{names}。{fault}</translation>
    </message>
    <message>
      <location filename="../../solver/importing/workbook_booking.py" />
      <source>The plan opens as a booking, with its rooms and starts. Beds and times of sending are worked out again, and may differ from the ward sheet.</source>
      <translation>排程将按其手术间和入室时间作为预约打开。床位和送出时间会重新计算，可能与病区工作表不同。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/workbook_set_up.py" />
      <source>The workbook's rooms, beds, hours and absences are not read, because one of its last two sheets is missing or hidden.</source>
      <translation>工作簿的最后两张工作表中有一张缺失或被隐藏，因此未读取其中的手术间、床位、开放时间和人员不在的时段。</translation>
    </message>
    <message>
      <location filename="../../solver/importing/workbook_set_up.py" />
      <source>Sheet “{name}”: {text}</source>
      <translation>工作表“{name}”：{text}</translation>
    </message>
    <message>
      <location filename="../../solver/learning/doubts.py" />
      <source>{id}: booked {booked} min; 8 of 10 such cases took {shortest}–{longest}.</source>
      <translation>{id}：预约 {booked} 分钟；同类手术八成用时 {shortest}–{longest} 分钟。</translation>
    </message>
    <message>
      <location filename="../../solver/learning/experience.py" />
      <source>Booked for {minutes} min</source>
      <translation>预约 {minutes} 分钟</translation>
    </message>
    <message>
      <location filename="../../solver/learning/experience.py" />
      <source>Late start</source>
      <translation>首台延迟</translation>
    </message>
    <message>
      <location filename="../../solver/learning/library.py" />
      <source>Starter library</source>
      <translation>内置手术库</translation>
    </message>
    <message>
      <location filename="../../solver/learning/library.py" />
      <source>Your history</source>
      <translation>本院历史数据</translation>
    </message>
    <message>
      <location filename="../../solver/learning/library.py" />
      <source>Typed in</source>
      <translation>手工录入</translation>
    </message>
    <message>
      <location filename="../../solver/learning/merging.py" />
      <source>the default durations</source>
      <translation>默认时长</translation>
    </message>
    <message>
      <location filename="../../solver/learning/merging.py" />
      <source>the usual rooms, beds and hours</source>
      <translation>常用的手术间、床位和时间</translation>
    </message>
    <message>
      <location filename="../../solver/learning/recorded.py" />
      <source>{n} stage is left out, as its start or end was only taken as planned.</source>
      <translation>有 {n} 个阶段的开始或结束只是视为按计划完成，已略去。</translation>
    </message>
    <message>
      <location filename="../../solver/learning/recorded.py" />
      <source>{n} stages are left out, as their start or end was only taken as planned.</source>
      <translation>有 {n} 个阶段的开始或结束只是视为按计划完成，已略去。</translation>
    </message>
    <message>
      <location filename="../../solver/learning/recorded.py" />
      <source>{n} stage is left out: no procedure, an impossible length, or a case called off.</source>
      <translation>有 {n} 个阶段已略去：缺少手术名称、时长不合理，或手术已取消或暂缓。</translation>
    </message>
    <message>
      <location filename="../../solver/learning/recorded.py" />
      <source>{n} stages are left out: no procedure, an impossible length, or a case called off.</source>
      <translation>有 {n} 个阶段已略去：缺少手术名称、时长不合理，或手术已取消或暂缓。</translation>
    </message>
    <message>
      <location filename="../../solver/learning/revision.py" />
      <source>New cases: {new:,}. Corrected: {corrected:,}. Learnt before: {known:,}.</source>
      <translation>新病例：{new:,}。已更正：{corrected:,}。此前已学习：{known:,}。</translation>
    </message>
    <message>
      <location filename="../../solver/learning/revision.py" />
      <source>Emergencies left out of the usual durations: {count:,}.</source>
      <translation>未计入常规时长的急诊：{count:,}。</translation>
    </message>
    <message>
      <location filename="../../solver/merging/colleague.py" />
      <source>Planning</source>
      <translation>排程设置</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>{stage} (min)</source>
      <translation>{stage}（分钟）</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>The later time is kept</source>
      <translation>保留较晚的时间</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Both are kept</source>
      <translation>两者都保留</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Yours stays</source>
      <translation>保留您的</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Yours is replaced</source>
      <translation>您的被替换</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Updated</source>
      <translation>更新</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Added</source>
      <translation>加入</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Removed</source>
      <translation>移除</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Stays</source>
      <translation>保留</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Left out</source>
      <translation>不加入</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Comes back</source>
      <translation>重新加入</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Put on hold</source>
      <translation>暂缓</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>No</source>
      <translation>否</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>On the list</source>
      <translation>在名单中</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Deleted</source>
      <translation>已删除</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Not on the list</source>
      <translation>不在名单中</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>{minutes}, estimated</source>
      <translation>{minutes}（估算）</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>The booking</source>
      <translation>原预约</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>{n} case, last surgery ends {time}</source>
      <translation>{n} 台手术，最后一台 {time} 结束</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>{n} cases, last surgery ends {time}</source>
      <translation>{n} 台手术，最后一台 {time} 结束</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Recorded times</source>
      <translation>已记录的时间</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Expected end</source>
      <translation>预计结束</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Room or bed</source>
      <translation>手术间或床位</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Whole row</source>
      <translation>整行</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Earliest</source>
      <translation>最早时间</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Booked room and start</source>
      <translation>预约手术间和入室时间</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Day starts</source>
      <translation>当天开始</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Room turnover</source>
      <translation>接台周转</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Time now</source>
      <translation>当前时间</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Single durations are exact</source>
      <translation>单一时长为确定值</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Order of the cases</source>
      <translation>手术顺序</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Algorithm</source>
      <translation>算法</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Goal</source>
      <translation>目标</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Time limit, seconds</source>
      <translation>时间上限，秒</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Threads</source>
      <translation>线程数</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>Genetic algorithms</source>
      <translation>遗传算法</translation>
    </message>
    <message>
      <location filename="../../solver/merging/wording.py" />
      <source>How early patients are sent for</source>
      <translation>提前多久接患者</translation>
    </message>
    <message>
      <location filename="../../solver/model/clock.py" />
      <source>{minutes} min</source>
      <translation>{minutes} 分钟</translation>
    </message>
    <message>
      <location filename="../../solver/model/clock.py" />
      <source>{hours} h</source>
      <translation>{hours} 小时</translation>
    </message>
    <message>
      <location filename="../../solver/model/clock.py" />
      <source>{hours} h {minutes} min</source>
      <translation>{hours} 小时 {minutes} 分</translation>
    </message>
    <message>
      <location filename="../../solver/model/faults.py" />
      <source>Row {row}: {cause}</source>
      <translation>第 {row} 行：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/model/faults.py" />
      <source>Row {row}, column {column}: {cause}</source>
      <translation>第 {row} 行，“{column}”列：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/model/faults.py" />
      <source>And {n} more problem.</source>
      <translation>另有 {n} 个问题。</translation>
    </message>
    <message>
      <location filename="../../solver/model/faults.py" />
      <source>And {n} more problems.</source>
      <translation>另有 {n} 个问题。</translation>
    </message>
    <message>
      <location filename="../../solver/model/fuzzy.py" />
      <source>Shortest</source>
      <translation>最短</translation>
    </message>
    <message>
      <location filename="../../solver/model/fuzzy.py" />
      <source>Likely</source>
      <translation>预计</translation>
    </message>
    <message>
      <location filename="../../solver/model/fuzzy.py" />
      <source>Longest</source>
      <translation>最长</translation>
    </message>
    <message>
      <location filename="../../solver/model/log.py" />
      <source>{first}, {second}</source>
      <translation>{first}，{second}</translation>
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Surgery</source>
      <translation>手术</translation>
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Recovery</source>
      <translation>复苏</translation>
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Listed</source>
      <translation>已排入</translation>
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>On hold</source>
      <translation>暂缓</translation>
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Cancelled</source>
      <translation>已取消</translation>
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>First on the list</source>
      <translation>首台</translation>
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Any turn</source>
      <translation>不限台次</translation>
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Last on the list</source>
      <translation>末台</translation>
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Bed</source>
      <translation>床位</translation>
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Pre-op and recovery</source>
      <translation>术前和复苏</translation>
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Pre-op only</source>
      <translation>仅术前</translation>
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Recovery only</source>
      <translation>仅复苏</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/checker.py" />
      <source>No room is booked. The case is shown in {room}.</source>
      <translation>未预约手术间，暂列在 {room}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/emergencies.py" />
      <source>{id} is an emergency and goes first. To hold it back, fix its time.</source>
      <translation>{id} 是急诊，须优先手术。如需推后，请固定其时间。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/list_order.py" />
      <source>{id} should be first in {room}, but follows {other}.</source>
      <translation>{id} 应为 {room} 的首台，却排在 {other} 之后。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/list_order.py" />
      <source>{id} should be last in {room}, but {other} follows.</source>
      <translation>{id} 应为 {room} 的末台，但其后还有 {other}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/pools.py" />
      <source>At {time}, {ids} need {wanted} of {name}, but there are {count}.</source>
      <translation>{time}，{ids} 共需 {name} {wanted} 个，但只有 {count} 个。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/pools.py" />
      <source>At {time}, {ids} need {wanted} beds, but {count} can take them.</source>
      <translation>{time}，{ids} 共需 {wanted} 张床，但只有 {count} 张可用。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/rooms_and_teams.py" />
      <source>No room is named {name}.</source>
      <translation>没有名为 {name} 的手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/rooms_and_teams.py" />
      <source>{id} is locked to {locked}, and so cannot use {room}.</source>
      <translation>{id} 已锁定在 {locked}，不能使用 {room}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/rooms_and_teams.py" />
      <source>{id} may only use {rooms}, not {room}.</source>
      <translation>{id} 只能使用 {rooms}，不能使用 {room}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/rooms_and_teams.py" />
      <source>{name} is not available today.</source>
      <translation>{name} 今天不可用。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/start_times.py" />
      <source>Starts at {time}, but pre-op cannot start before {earliest}.</source>
      <translation>{time} 开台，但术前准备不能早于 {earliest} 开始。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/start_times.py" />
      <source>Starts at {time}, but is fixed at {fixed}.</source>
      <translation>{time} 开台，但已固定在 {fixed}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/start_times.py" />
      <source>{ids} would be sent for from {call}, but the day starts at {start}.</source>
      <translation>{ids} 需从 {call} 起接患者，但当日 {start} 才开始。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/timelines.py" />
      <source>Starts at {time}, before {unit} opens at {opens}.</source>
      <translation>{time} 开始，早于 {unit} 的开放时间 {opens}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/timelines.py" />
      <source>In surgery at {time}, when {unit} has a break.</source>
      <translation>{time} 正在手术，而 {unit} 此时暂停。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/timelines.py" />
      <source>In surgery at {time}, when {unit} belongs to {owner}.</source>
      <translation>{time} 正在手术，而 {unit} 此时归 {owner} 专用。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/timelines.py" />
      <source>{first} and {second} are one patient, with no time to recover between.</source>
      <translation>{first} 和 {second} 是同一患者，其间没有恢复时间。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/timelines.py" />
      <source>{unit} has {gap} between {first} and {second}, but {first} has a turnover of their own, {turnover}.</source>
      <translation>{unit} 在 {first} 和 {second} 之间只有 {gap}，而 {first} 单独设置的周转需要 {turnover}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/timelines.py" />
      <source>{unit} has {gap} between {first} and {second}, but turnover takes {turnover}.</source>
      <translation>{unit} 在 {first} 和 {second} 之间只有 {gap}，而周转需要 {turnover}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/timelines.py" />
      <source>{first} and {second} overlap in {unit} by {overlap}.</source>
      <translation>{first} 和 {second} 在 {unit} 重叠 {overlap}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/timelines.py" />
      <source>{unit} is needed for both {first} and {second} at {time}.</source>
      <translation>{time}，{first} 和 {second} 同时需要 {unit}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/unkeepable.py" />
      <source>Every allowed room is closed.</source>
      <translation>所有可用手术间都已关闭。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/unkeepable.py" />
      <source>Locked to {room}, which is closed or not allowed.</source>
      <translation>已锁定在 {room}，但该手术间已关闭或不在可用范围内。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/unkeepable.py" />
      <source>Every allowed room belongs to others for the rest of the day.</source>
      <translation>当日余下的时间里，所有可用的手术间都归他人专用。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/unkeepable.py" />
      <source>Needs {wanted} of {name} at once, but there are only {count}.</source>
      <translation>需要同时使用 {wanted} 台 {name}，但只有 {count} 台。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/unkeepable.py" />
      <source>No bed can be used for recovery.</source>
      <translation>没有可用于复苏的床位。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/unkeepable.py" />
      <source>No bed can be used for pre-op.</source>
      <translation>没有可用于术前准备的床位。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/unkeepable.py" />
      <source>The only bed cannot be turned over between pre-op and recovery in time.</source>
      <translation>唯一的床位来不及在术前准备与复苏之间完成周转。</translation>
    </message>
    <message>
      <location filename="../../solver/model/rules/unkeepable.py" />
      <source>Fixed at {time}, but pre-op cannot be over before {first}.</source>
      <translation>固定在 {time}，但术前准备最早 {first} 才能结束。</translation>
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Patients out early</source>
      <translation>患者尽早结束</translation>
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Least overtime, with no waiting</source>
      <translation>超时最少（不等待）</translation>
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Finish on time</source>
      <translation>按时完成</translation>
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Quick</source>
      <translation>快速</translation>
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Normal</source>
      <translation>标准</translation>
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Thorough</source>
      <translation>深入</translation>
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>{name} must be between {least} and {most}, not {value}.</source>
      <translation>{name} 须在 {least} 到 {most} 之间，不能是 {value}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/slips.py" />
      <source>{room}: no patient has the surgeon or service {owner}, so that block stays empty.</source>
      <translation>{room}：没有患者的主刀医生或科室是 {owner}，该专用时段将空置。</translation>
    </message>
    <message>
      <location filename="../../solver/model/slips.py" />
      <source>No patient needs {name}, who has a break.</source>
      <translation>{name} 设有暂停时段，但没有患者需要此人。</translation>
    </message>
    <message>
      <location filename="../../solver/model/slips.py" />
      <source>Did you mean {name}?</source>
      <translation>是否指 {name}？</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>A patient has no id.</source>
      <translation>有患者没有编号。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>The id {id} is used more than once.</source>
      <translation>编号 {id} 重复。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{stage} cannot be negative ({n} min).</source>
      <translation>{stage}时长不能为负数（{n} 分钟）。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{stage} of {n} min is over 24 hours.</source>
      <translation>{stage}时长 {n} 分钟，超过了 24 小时。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{stage}: shortest ({n}) is above likely ({likely}).</source>
      <translation>{stage}：最短时长（{n}）大于预计时长（{likely}）。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{stage}: longest ({n}) is below likely ({likely}).</source>
      <translation>{stage}：最长时长（{n}）小于预计时长（{likely}）。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>Surgery must take at least a minute.</source>
      <translation>手术时长至少为 1 分钟。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>A bed cannot have a break.</source>
      <translation>床位不能设暂停时段。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>Only a room can have blocks.</source>
      <translation>只有手术间可以设专用时段。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>A block needs an owner: a surgeon or a service.</source>
      <translation>专用时段需要归属方：主刀医生或科室。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{name}: a name cannot contain the sign |.</source>
      <translation>{name}：名称不能包含符号 |。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>A cell can hold at most {most} spans.</source>
      <translation>一个单元格最多可填 {most} 个时段。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{span} must end after it starts.</source>
      <translation>{span} 的结束时间必须晚于开始时间。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{span} is over 24 hours.</source>
      <translation>{span} 超过 24 小时。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>With the people whom the list names there are {count:,} resources; the limit is {limit:,}.</source>
      <translation>加上列表中提到的人员，共有 {count:,} 项资源；上限为 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>patients</source>
      <translation>患者</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>rooms</source>
      <translation>手术间</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>beds</source>
      <translation>床位</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>resources</source>
      <translation>资源</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>There are {count:,} {what}; the limit is {limit:,}.</source>
      <translation>{what}数量为 {count:,}，上限为 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>Turnover must be between 0 minutes and 24 hours.</source>
      <translation>周转时间须在 0 分钟到 24 小时之间。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>Priority must be a whole number from 1 to {most}.</source>
      <translation>优先级须为 1 到 {most} 的整数。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>A cell can hold at most {most} names.</source>
      <translation>一个单元格最多填写 {most} 个名称。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>No equipment is named {name}.</source>
      <translation>没有名为 {name} 的设备。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{name}: the count must be from 1 to {most}.</source>
      <translation>{name}：数量须在 1 到 {most} 之间。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{name}: a patient cannot be a resource.</source>
      <translation>{name}：患者不能作为资源。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>The name {name} is used more than once.</source>
      <translation>名称 {name} 重复。</translation>
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>There are too many patients: the limit is {limit:,}.</source>
      <translation>患者过多：上限为 {limit:,} 位。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/moves.py" />
      <source>The surgery of {id} has already started.</source>
      <translation>{id} 的手术已经开始。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/moves.py" />
      <source>{id} is last on the list, so no case can follow it.</source>
      <translation>{id} 是末台，后面不能再排手术。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/moves.py" />
      <source>{id} is first on the list, so no case can go before it.</source>
      <translation>{id} 是首台，前面不能再排手术。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/moves.py" />
      <source>This would delay {id}, fixed at {time}.</source>
      <translation>这会推迟固定在 {time} 的 {id}。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/moves.py" />
      <source>This move would break a rule. {cause}</source>
      <translation>这样移动会违反规则。{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/planners/moves.py" />
      <source>{id} is fixed at {time} and cannot start then here.</source>
      <translation>{id} 固定在 {time}，放在这里无法按时开始。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/moves.py" />
      <source>This would delay a case with a fixed time in another room.</source>
      <translation>这会推迟其他手术间里一台固定时间的手术。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/moves.py" />
      <source>The patients already under way leave no bed for this order.</source>
      <translation>进行中的患者占用了床位，无法按此顺序安排。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/operations.py" />
      <source>Surgery started at {time}.</source>
      <translation>手术已于 {time} 开始。</translation>
    </message>
    <message>
      <location filename="../../solver/planners/operations.py" />
      <source>Surgery is fixed at {time}.</source>
      <translation>手术时间固定在 {time}。</translation>
    </message>
    <message>
      <location filename="../../solver/search/fuzzy/solving.py" />
      <source>Only the goal Finish on time can keep to a booking.</source>
      <translation>只有“按时完成”目标能以预约为基础调整。</translation>
    </message>
    <message>
      <location filename="../../solver/search/timetable/smooth.py" />
      <source>{algorithm} plans the paper's model, not the goal Finish on time. Choose the algorithm auto, or another goal.</source>
      <translation>{algorithm} 求解的是论文中的模型，不适用于“按时完成”目标。请选择 auto 算法或其他目标。</translation>
    </message>
    <message>
      <location filename="../../solver/search/timetable/smooth.py" />
      <source>The list books no patient into any of the rooms.</source>
      <translation>手术单没有把任何患者预约到现有的手术间。</translation>
    </message>
    <message>
      <location filename="../../solver/search/timetable/smooth.py" />
      <source>The booking breaks a rule, and mending that takes {n} change: {ids}.</source>
      <translation>预约违反了规则，纠正需要 {n} 处调整：{ids}。</translation>
    </message>
    <message>
      <location filename="../../solver/search/timetable/smooth.py" />
      <source>The booking breaks rules, and mending them takes {n} changes: {ids}.</source>
      <translation>预约违反了规则，纠正需要 {n} 处调整：{ids}。</translation>
    </message>
    <message>
      <location filename="../../solver/search/timetable/smooth_day.py" />
      <source>no room, team and beds are all free for it before {time}</source>
      <translation>{time} 之前手术间、人员和床位无法同时空出</translation>
    </message>
    <message>
      <location filename="../../solver/search/timetable/smooth_day.py" />
      <source>{room} is then still taken by {id}</source>
      <translation>{room} 届时仍被 {id} 占用</translation>
    </message>
    <message>
      <location filename="../../solver/simulation/runs.py" />
      <source>The number of runs must be between 1 and {most}, not {runs}.</source>
      <translation>模拟次数须在 1 到 {most} 之间，不能是 {runs}。</translation>
    </message>
    <message>
      <location filename="../../solver/simulation/runs.py" />
      <source>The plan has no patients to simulate.</source>
      <translation>排程中没有可模拟的患者。</translation>
    </message>
    <message>
      <location filename="../../solver/storage/hospital_file.py" />
      <source>The library holds too many cases to be stored. Replace some of them.</source>
      <translation>手术库中的病例过多，无法保存。请替换其中一部分。</translation>
    </message>
    <message>
      <location filename="../../solver/storage/json_file.py" />
      <source>line {n}</source>
      <translation>第 {n} 行</translation>
    </message>
    <message>
      <location filename="../../solver/storage/json_file.py" />
      <source>{path} was saved by a newer version of SurgSched. Update the program to open it.</source>
      <translation>{path} 由更新版本的 SurgSched 保存。请升级程序后再打开。</translation>
    </message>
    <message>
      <location filename="../../solver/storage/json_file.py" />
      <source>{path} is damaged, or is not this kind of SurgSched file (at {place}).</source>
      <translation>{path} 已损坏，或不是此类 SurgSched 文件（位置：{place}）。</translation>
    </message>
    <message>
      <location filename="../../solver/storage/project_file.py" />
      <source>{path} is damaged: its plan breaks a rule. {rule}</source>
      <translation>{path} 已损坏：其中的排程违反了规则。{rule}</translation>
    </message>
    <message>
      <location filename="../../solver/tables/archive.py" />
      <source>The workbook is too large: it unpacks to {size:,} MB. Save only the sheet that you need, as CSV.</source>
      <translation>工作簿过大：解压后达 {size:,} MB。请只把需要的工作表另存为 CSV。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/clocks.py" />
      <source>“{text}” is not a clock time. Write 07:30 or 1:30 pm.</source>
      <translation>“{text}”不是时刻。请写成 07:30 或 13:30。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/dates.py" />
      <source>“{text}” is not a date or time. Write 2030-01-31 or 07:30.</source>
      <translation>“{text}”不是日期或时间。请写成 2030-01-31 或 07:30。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/dates.py" />
      <source>“{text}” is not a date. Write 2030-01-31.</source>
      <translation>“{text}”不是日期。请写成 2030-01-31。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/dates.py" />
      <source>The clock time is missing.</source>
      <translation>缺少具体时刻。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/dates.py" />
      <source>The end is before the start.</source>
      <translation>结束时间早于开始时间。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/durations.py" />
      <source>“{text}” could mean about one minute or over a thousand. Write it without the sign.</source>
      <translation>“{text}”可能是一分钟左右，也可能是一千多分钟。请去掉其中的符号。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/durations.py" />
      <source>“{text}” is a date, not a duration. A spreadsheet turns 10/20/30 into a date unless the cell is formatted as text.</source>
      <translation>“{text}”是日期，不是时长。除非单元格设为文本格式，否则电子表格会把 10/20/30 转成日期。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/durations.py" />
      <source>“{text}” is not a duration. Write minutes (90), or hours and minutes (1:30).</source>
      <translation>“{text}”不是时长。请写分钟数（90），或小时和分钟（1:30）。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/durations.py" />
      <source>A duration cannot be negative ({text}).</source>
      <translation>时长不能为负数（{text}）。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>Simplified Chinese (GBK)</source>
      <translation>简体中文（GBK）</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>Western European (Windows-1252)</source>
      <translation>西欧（Windows-1252）</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>Traditional Chinese (Big5)</source>
      <translation>繁体中文（Big5）</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>Central European (Windows-1250)</source>
      <translation>中欧（Windows-1250）</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>Cyrillic (Windows-1251)</source>
      <translation>西里尔文（Windows-1251）</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>Turkish (Windows-1254)</source>
      <translation>土耳其语 (Windows-1254)</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>Japanese (Shift JIS)</source>
      <translation>日文（Shift JIS）</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>Korean (Windows-949)</source>
      <translation>韩文（Windows-949）</translation>
    </message>
    <message>
      <location filename="../../solver/tables/encodings.py" />
      <source>No encoding is named {name}.</source>
      <translation>没有名为 {name} 的编码。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/errors.py" />
      <source>Some letters cannot be read. Try another encoding.</source>
      <translation>部分文字无法识别。请尝试其他编码。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/errors.py" />
      <source>The formula has no value yet. Open the file in Excel and save it.</source>
      <translation>公式还没有计算结果。请用 Excel 打开文件并保存。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/errors.py" />
      <source>The cell shows the error {error}. Mend it, or clear it.</source>
      <translation>单元格显示错误 {error}。请更正或清空。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/grid.py" />
      <source>The file is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.</source>
      <translation>文件已损坏或不是 Excel 工作簿。请重新另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/grid.py" />
      <source>The workbook has a password. Save it without one, or copy the rows and paste them.</source>
      <translation>工作簿设有密码。请去掉密码后另存，或复制各行后粘贴。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/source.py" />
      <source>The file does not say its encoding. Which reads right: {choices}?</source>
      <translation>文件未注明编码。哪一种显示正确：{choices}？</translation>
    </message>
    <message>
      <location filename="../../solver/tables/source.py" />
      <source>The file is not a table. Save the list as CSV or as .xlsx.</source>
      <translation>该文件不是表格。请将名单另存为 CSV 或 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/source.py" />
      <source>A quotation mark opens a cell here and is never closed.</source>
      <translation>此处单元格以引号开头，但缺少结尾的引号。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/source.py" />
      <source>A cell is too long, or its quotation mark is never closed.</source>
      <translation>单元格内容过长，或缺少结尾的引号。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/source.py" />
      <source>The text is not in the encoding {name}.</source>
      <translation>文本的编码不是 {name}。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/table.py" />
      <source>The table is too large: the limits are {rows:,} rows, {columns:,} columns and {cells:,} cells.</source>
      <translation>表格过大：上限为 {rows:,} 行、{columns:,} 列、{cells:,} 个单元格。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/values.py" />
      <source>“{text}” is not a whole number.</source>
      <translation>“{text}”不是整数。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/values.py" />
      <source>“{text}” is neither yes nor no.</source>
      <translation>“{text}”既不是“是”也不是“否”。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/writing.py" />
      <source>{path} was not saved: the name must end in .csv or .xlsx.</source>
      <translation>{path} 未能保存：文件名须以 .csv 或 .xlsx 结尾。</translation>
    </message>
    <message>
      <location filename="../../solver/tables/xlsx.py" />
      <source>This is a binary workbook (.xlsb). In Excel, save it as .xlsx.</source>
      <translation>这是二进制工作簿 (.xlsb)。请在 Excel 中另存为 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/days.py" />
      <source>Extra room {number}</source>
      <translation>加开手术间 {number}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/days.py" />
      <source>Extra bed {number}</source>
      <translation>加床 {number}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Today's rooms and beds</source>
      <translation>今日的手术间和床位</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{n} bed</source>
      <translation>{n} 张床位</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{n} beds</source>
      <translation>{n} 张床位</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{n} room</source>
      <translation>{n} 个手术间</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{n} rooms</source>
      <translation>{n} 个手术间</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{total} ({count} fewer)</source>
      <translation>{total}（减 {count}）</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{total} ({count} more)</source>
      <translation>{total}（加 {count}）</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>All beds shared</source>
      <translation>全部床位共用</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Split: {preop} pre-op, {rest} recovery</source>
      <translation>分设：术前 {preop} 张，复苏 {rest} 张</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>A colleague for {name}</source>
      <translation>增加一位医生分担 {name}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>One more {name}</source>
      <translation>增加一台 {name}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Not possible. {cause}</source>
      <translation>不可行。{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Closes {names}.</source>
      <translation>关闭 {names}。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>With the hours and patients allowed in {names}.</source>
      <translation>开放时间和可接收的患者与 {names} 相同。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>With the hours and use of {names}.</source>
      <translation>开放时间和用途与 {names} 相同。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Last out, with delays</source>
      <translation>计入延误的最后离开</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Likely mean finish</source>
      <translation>预计平均结束时间</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{minutes} less expected overtime</source>
      <translation>平均超时减少 {minutes}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{minutes} more expected overtime</source>
      <translation>平均超时增加 {minutes}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>patients out {minutes} earlier at likely durations</source>
      <translation>按预计时长患者提前 {minutes} 结束</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>patients out {minutes} later at likely durations</source>
      <translation>按预计时长患者推迟 {minutes} 结束</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>no difference</source>
      <translation>没有差别</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>patients wait {minutes} less</source>
      <translation>患者少等 {minutes}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>patients wait {minutes} more</source>
      <translation>患者多等 {minutes}</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>the last is out {minutes} earlier</source>
      <translation>最后一位提前 {minutes} 离开</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>the last is out {minutes} later</source>
      <translation>最后一位推迟 {minutes} 离开</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Stopped early: these are the options tried so far.</source>
      <translation>已提前停止：以下是已尝试的方案。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Neither beds nor rooms limit today: more of them would make little difference.</source>
      <translation>床位和手术间都不是今天的瓶颈：再增加也差别不大。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Beds limit today. With {n} more bed: {gain}.</source>
      <translation>今天的瓶颈是床位。增加 {n} 张床位：{gain}。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Beds limit today. With {n} more beds: {gain}.</source>
      <translation>今天的瓶颈是床位。增加 {n} 张床位：{gain}。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Rooms limit today. With {n} more room: {gain}.</source>
      <translation>今天的瓶颈是手术间。增加 {n} 个手术间：{gain}。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Rooms limit today. With {n} more rooms: {gain}.</source>
      <translation>今天的瓶颈是手术间。增加 {n} 个手术间：{gain}。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{name} limits today. With a colleague: {gain}.</source>
      <translation>今天的瓶颈是 {name}。增加一位医生分担：{gain}。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>{name} limits today. With one more: {gain}.</source>
      <translation>今天的瓶颈是 {name}。增加一台：{gain}。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>More beds still help at {count}.</source>
      <translation>床位增至 {count} 张时仍有改善。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Beyond {n} bed, more do not help.</source>
      <translation>床位超过 {n} 张后不再有改善。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Beyond {n} beds, more do not help.</source>
      <translation>床位超过 {n} 张后不再有改善。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>More rooms still help at {count}.</source>
      <translation>手术间增至 {count} 个时仍有改善。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Beyond {n} room, more do not help.</source>
      <translation>手术间超过 {n} 个后不再有改善。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Beyond {n} rooms, more do not help.</source>
      <translation>手术间超过 {n} 个后不再有改善。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>These beds cannot be split into pre-op and recovery, only shared.</source>
      <translation>这些床位无法分设为术前和复苏，只能共用。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Sharing the beds gains little over {preop} for pre-op and {recovery} for recovery.</source>
      <translation>与分设术前 {preop} 张、复苏 {recovery} 张相比，共用床位改善不大。</translation>
    </message>
    <message>
      <location filename="../../solver/what_if/words.py" />
      <source>Shared beds beat the best split ({preop} pre-op, {recovery} recovery): {gain}.</source>
      <translation>共用床位优于最佳分设方案（术前 {preop} 张，复苏 {recovery} 张）：{gain}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Use this plan</source>
      <translation>采用此方案</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Compare changes</source>
      <translation>比较调整方案</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>On the chart</source>
      <translation>当前方案</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Suggestions</source>
      <translation>建议</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Free search</source>
      <translation>不限调整</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Suggestions taken</source>
      <translation>采纳的建议数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>This day cannot be planned. {cause}</source>
      <translation>当天无法排程。{cause}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Stop</source>
      <translation>停止</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Run again</source>
      <translation>重新运行</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Overtime and waiting come from the same simulated days for every plan.</source>
      <translation>各方案的超时和等待均来自同一批模拟日。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Looking…</source>
      <translation>正在查找…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Cases that change room or turn</source>
      <translation>更换手术间或台次的台数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Expected overtime</source>
      <translation>平均超时</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Chance of overtime</source>
      <translation>超时概率</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Patients wait</source>
      <translation>患者等待</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Surgeons in several rooms</source>
      <translation>使用多个手术间的主刀医生</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_dialog.py" />
      <source>Problems</source>
      <translation>问题</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_plot.py" />
      <source>Expected overtime against the number of changes</source>
      <translation>平均超时与调整台数的关系</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/changes_plot.py" />
      <source>Expected overtime, min</source>
      <translation>平均超时（分钟）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Compare algorithms</source>
      <translation>比较算法</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Algorithms run</source>
      <translation>已运行的算法</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Cannot plan this day: see below</source>
      <translation>无法为这一天排程：见下方说明</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>The paper's model cannot plan this day. {cause}</source>
      <translation>论文的模型无法安排这一天。{cause}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Stopped before its turn</source>
      <translation>未运行即已停止</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>{seconds} (stopped)</source>
      <translation>{seconds}（已停止）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Below Finish on time, the goal is the paper's: Patients out early.</source>
      <translation>“按时完成”以下均采用论文的目标：患者尽早结束。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>The score weighs the shortest, likely and longest day 1 : 2 : 1; lower is better.</source>
      <translation>得分按 1 : 2 : 1 加权最短、预计和最长三种情形，越低越好。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>With this goal, overtime weighed likewise counts before it.</source>
      <translation>在此目标下，同样加权的超时优先于得分。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>No plan can score below {bound:.1f}.</source>
      <translation>任何排程的得分都不会低于 {bound:.1f}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Each search starts from scratch, so its plan is not the one on the chart.</source>
      <translation>每次搜索都从头开始，所得方案并非图上的方案。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Chance</source>
      <translation>概率</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Score</source>
      <translation>得分</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Above best</source>
      <translation>高于最佳</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Plans tried</source>
      <translation>尝试的排程数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Results by algorithm</source>
      <translation>各算法的结果</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>shortest surgery first</source>
      <translation>短手术优先</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>genetic algorithm</source>
      <translation>遗传算法</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>with neighbourhood search</source>
      <translation>加入邻域搜索</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>the paper's adaptive hybrid</source>
      <translation>论文中的自适应混合算法</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>SurgSched's own search</source>
      <translation>SurgSched 自有的搜索算法</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/race_plot.py" />
      <source>Score of each algorithm against the time searched</source>
      <translation>各算法的得分随搜索时间的变化</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/race_plot.py" />
      <source>Score: mean finish in minutes</source>
      <translation>得分：平均结束时间（分钟）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/race_plot.py" />
      <source>Lower bound</source>
      <translation>下界</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/axes.py" />
      <source>Rooms</source>
      <translation>手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/axes.py" />
      <source>Surgeons</source>
      <translation>主刀医生</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move earlier</source>
      <translation>提前一台</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move later</source>
      <translation>推后一台</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move to the room above</source>
      <translation>移到上一个手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move to the room below</source>
      <translation>移到下一个手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move to room</source>
      <translation>移到手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Lock the room</source>
      <translation>锁定手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Fix the time…</source>
      <translation>固定时间…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Free the time</source>
      <translation>取消固定时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Patients on hold</source>
      <translation>暂缓的患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Unlock the room</source>
      <translation>解除手术间锁定</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Put back in the plan</source>
      <translation>放回排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>{id} is already first in {room}.</source>
      <translation>{id} 已是 {room} 的第一台。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>{id} is already last in {room}.</source>
      <translation>{id} 已是 {room} 的最后一台。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>There is no room further that way.</source>
      <translation>该方向上没有其他手术间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Put back {patient}</source>
      <translation>放回 {patient}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>The surgery of {id} is to start at:</source>
      <translation>{id} 的手术开始时间：</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Fix the time</source>
      <translation>固定时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>The day if every stage takes its shortest time</source>
      <translation>各阶段都按最短时长计算的情形</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>The day if every stage takes its likely time</source>
      <translation>各阶段都按预计时长计算的情形</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>The day if every stage takes its longest time</source>
      <translation>各阶段都按最长时长计算的情形</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Ranges</source>
      <translation>波动范围</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Shade how early or late each stage may be</source>
      <translation>用阴影显示各阶段可能提前或推迟多少</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Colour by surgeon</source>
      <translation>按医生着色</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Give each surgeon a colour</source>
      <translation>每位主刀医生用一种颜色</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Surgeon lanes</source>
      <translation>医生日程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Show each surgeon's day</source>
      <translation>显示每位主刀医生当天的安排</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Fit the day</source>
      <translation>显示全天</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Shaded: 8 days in 10.</source>
      <translation>阴影：八成可能。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Open from {time}</source>
      <translation>{time} 起开放</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Turnover {time}</source>
      <translation>周转 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Kept for {owner} from {time}</source>
      <translation>{time} 起由 {owner} 专用</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Kept for {owner} {period}</source>
      <translation>{period} 由 {owner} 专用</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>{time}: {n} of {beds} beds in use</source>
      <translation>{time}：{beds} 张床位中占用 {n} 张</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>no bed</source>
      <translation>不占床位</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Then waits here for {time}</source>
      <translation>之后在此等待 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Leaves {time} after closing</source>
      <translation>超出截止时间 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Priority {priority}</source>
      <translation>优先级 {priority}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Team</source>
      <translation>手术团队</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>{name}: {text}</source>
      <translation>{name}：{text}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>In use for {time}</source>
      <translation>使用 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Not used</source>
      <translation>未使用</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Overtime {time} {durations}</source>
      <translation>{durations}超时 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/drag.py" />
      <source>Drop a case on a room. Its beds are chosen for you.</source>
      <translation>请把手术拖到某个手术间，床位会自动分配。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/drag.py" />
      <source>Swap with {id}: {place}</source>
      <translation>与 {id} 对调：{place}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/drag.py" />
      <source>Working out the overtime…</source>
      <translation>正在计算超时…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/drag.py" />
      <source>Drop between cases to move, or on the middle of a case to swap. Esc cancels.</source>
      <translation>放在两台手术之间为移动，放在某台手术中部为对调。按 Esc 取消。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>Cases can be moved once planning has ended.</source>
      <translation>排程结束后才能移动手术。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>The plan is out of date. Bring it up to date before you move a case.</source>
      <translation>排程已过期。请先更新，再移动手术。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>Move {id}</source>
      <translation>移动 {id}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} moved to {room} at {time}.</source>
      <translation>{id} 已移到 {room}，{time} 开始。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>Swap {id} and {other}</source>
      <translation>对调 {id} 和 {other}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} and {other} swapped.</source>
      <translation>{id} 与 {other} 已对调。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} may change rooms again.</source>
      <translation>{id} 可以再次调整手术间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} stays in {room}.</source>
      <translation>{id} 将保持在 {room}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} may change times again.</source>
      <translation>{id} 可以再次调整时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} is fixed at {time}.</source>
      <translation>{id} 已固定在 {time}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} is on hold.</source>
      <translation>{id} 已暂缓。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} is back in the plan.</source>
      <translation>{id} 已放回排程。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>The day changed meanwhile, so {id} was not moved.</source>
      <translation>当天的安排在此期间有变，因此未移动 {id}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>Plan the day</source>
      <translation>开始排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>No patients yet</source>
      <translation>还没有患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>Import today's list, paste it from Excel, or add patients under Patients.</source>
      <translation>导入今天的手术名单，从 Excel 粘贴，或在“患者”页中添加。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>Nobody to plan</source>
      <translation>没有需要排程的患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>No rooms yet</source>
      <translation>还没有手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>Add your operating rooms under Rooms and beds.</source>
      <translation>请在“手术间和床位”页中添加手术间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>{n} patient to plan</source>
      <translation>{n} 位患者待排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>{n} patients to plan</source>
      <translation>{n} 位患者待排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>The chart will show every room and bed through the day.</source>
      <translation>图表将显示每个手术间和床位全天的安排。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/hours.py" />
      <source>Break</source>
      <translation>暂停时段</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/hours.py" />
      <source>{name} away</source>
      <translation>{name} 暂离</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/hours.py" />
      <source>{room} closed</source>
      <translation>{room} 已关闭</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>and {n} more surgeon</source>
      <translation>及其他 {n} 位医生</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>and {n} more surgeons</source>
      <translation>及其他 {n} 位医生</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>No surgeon given</source>
      <translation>未指定医生</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>As booked, the case breaks a rule. Point at it to see which.</source>
      <translation>按原预约，这台手术违反规则。将指针移到其上可查看详情。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Problem</source>
      <translation>有问题</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Cleaning and setting up after each use.</source>
      <translation>每次使用后的清洁和准备。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>The room is kept for one surgeon or service.</source>
      <translation>该手术间留给某位医生或某个科室专用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Block</source>
      <translation>专用时段</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Overtime {durations}</source>
      <translation>{durations}的超时</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Use after the closing time.</source>
      <translation>截止时间之后的使用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>All beds taken</source>
      <translation>床位已满</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>The stage is over, and the patient waits there for the next one.</source>
      <translation>本阶段已结束，患者在原处等待下一阶段。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Waiting</source>
      <translation>等待</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend_bar.py" />
      <source>Legend</source>
      <translation>图例</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/look.py" />
      <source>Beds needed</source>
      <translation>所需床位</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/look.py" />
      <source>up to {peak}</source>
      <translation>最多 {peak}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/look.py" />
      <source>Beds in use</source>
      <translation>占用床位</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/look.py" />
      <source>peak {peak}/{beds}</source>
      <translation>峰值 {peak}/{beds}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Finished</source>
      <translation>已完成</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Under way</source>
      <translation>进行中</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Room locked</source>
      <translation>已锁定手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Time fixed</source>
      <translation>已固定时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Alert</source>
      <translation>警示</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/overlays.py" />
      <source>Now {time}</source>
      <translation>当前 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/panel.py" />
      <source>Re-planning…</source>
      <translation>正在重排…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/panel.py" />
      <source>Out of date</source>
      <translation>已过期</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/pointer.py" />
      <source>To move a case, drag its bar in the room. The other bars follow.</source>
      <translation>要移动手术，请拖动它在手术间中的色条，其他色条会随之调整。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/pointer.py" />
      <source>The surgery of {id} has begun, so it cannot be moved.</source>
      <translation>{id} 的手术已经开始，不能移动。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/view.py" />
      <source>Scroll through the lanes</source>
      <translation>上下滚动</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/view.py" />
      <source>Scroll through the day</source>
      <translation>沿时间滚动</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/view.py" />
      <source>Chart of the plan</source>
      <translation>排程图</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/hospital_files.py" />
      <source>The file is kept as {path}.</source>
      <translation>原文件已保留为 {path}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/hospital_files.py" />
      <source>Someone else is storing {path} just now.</source>
      <translation>有人正在保存 {path}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/hospital_files.py" />
      <source>Nothing can be stored in the folder {path}.</source>
      <translation>无法在文件夹 {path} 中保存。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/hospital_store.py" />
      <source>Someone else has changed the same things meanwhile: {things}. Theirs are kept. Look at them, and make your change again if it is still needed.</source>
      <translation>其间有人更改了相同的内容：{things}。已保留对方的更改。请先查看，如仍有需要再重新更改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/kept_hospital.py" />
      <source>The folder {path} cannot be reached.</source>
      <translation>无法访问文件夹 {path}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/kept_hospital.py" />
      <source>You are working with this computer's copy of the team's hospital. Your changes are kept here, and are passed on as soon as they can be.</source>
      <translation>当前使用的是团队医院设置在本机的副本。您的更改已保存在本机，一旦可以就会同步。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>&amp;Keep as my usual hospital</source>
      <translation>保存为常用医院设置(&amp;K)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>New days will start with these rooms, beds and hours.</source>
      <translation>以后新建的手术日将沿用这些手术间、床位和时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Use my &amp;usual hospital</source>
      <translation>使用常用医院设置(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Give this day the usual rooms, beds and hours.</source>
      <translation>让本手术日使用常用的手术间、床位和时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Use my usual hospital</source>
      <translation>使用常用医院设置</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Change the usual hospital?</source>
      <translation>要更改常用医院设置吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Change it</source>
      <translation>更改</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Are these breaks and absences for today only, or for every day?</source>
      <translation>以下暂停和暂离时段是仅限今天，还是每天都有？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Today only</source>
      <translation>仅限今天</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Every day</source>
      <translation>每天都有</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>Your usual hospital has {usual}. From now on, new days will start with this day's {these}, and with its hours, surgeons and equipment.</source>
      <translation>常用医院设置现有 {usual}。今后新建的手术日将改用本手术日的 {these}，以及它的时间、主刀医生和设备。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>This changes it for the whole team.</source>
      <translation>此更改对整个团队生效。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>{rooms} and {beds}</source>
      <translation>{rooms}和 {beds}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital/usual_resources.py" />
      <source>{names}: {times}</source>
      <translation>{names}：{times}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Tables</source>
      <translation>表格</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>&amp;Import patients…</source>
      <translation>导入患者(&amp;I)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Import &amp;rooms and beds…</source>
      <translation>导入手术间和床位(&amp;R)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Paste a &amp;list from Excel…</source>
      <translation>从 Excel 粘贴名单(&amp;L)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Import patients</source>
      <translation>导入患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Import rooms and beds</source>
      <translation>导入手术间和床位</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>First select the rows in Excel, with their header, and copy them.</source>
      <translation>请先在 Excel 中选中各行（含表头）并复制。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Paste a list</source>
      <translation>粘贴名单</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Sheet</source>
      <translation>工作表</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Dates are written</source>
      <translation>日期写法</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Day to import</source>
      <translation>导入哪一天</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Most urgent priority</source>
      <translation>最紧急的优先级</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Durations are in</source>
      <translation>时长单位</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Encoding</source>
      <translation>编码</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>None</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Header row</source>
      <translation>表头所在行</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Choose a day…</source>
      <translation>选择日期…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Choose…</source>
      <translation>请选择…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Minutes</source>
      <translation>分钟</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Hours</source>
      <translation>小时</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Day first: 31/01</source>
      <translation>日在前：31/01</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Month first: 01/31</source>
      <translation>月在前：01/31</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>ddd d MMM yyyy</source>
      <translation>yyyy年M月d日 ddd</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>{date} ({n} case)</source>
      <translation>{date}（{n} 台）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>{date} ({n} cases)</source>
      <translation>{date}（{n} 台）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>The highest number</source>
      <translation>数字最大的</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>The lowest number</source>
      <translation>数字最小的</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>(not used)</source>
      <translation>（不使用）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>(keep as text)</source>
      <translation>（保留为文本）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>(leave out)</source>
      <translation>（不导入）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>Column</source>
      <translation>列</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>Read as</source>
      <translation>读取为</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>Read the column {name} as</source>
      <translation>将“{name}”列读取为</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>pasted rows</source>
      <translation>粘贴的内容</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{title}: {name}</source>
      <translation>{title}：{name}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>&amp;Leave out this row</source>
      <translation>不导入此行(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>&amp;Leave out these {n} rows</source>
      <translation>不导入这 {n} 行(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{n} row has a problem. Type over the red cell, or leave the row out.</source>
      <translation>{n} 行有问题。请直接修改红色单元格，或不导入相应的行。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{n} rows have problems. Type over the red cells, or leave the rows out.</source>
      <translation>{n} 行有问题。请直接修改红色单元格，或不导入相应的行。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Choose the encoding in which the names read right, at the top.</source>
      <translation>请在上方选择能正确显示文字的编码。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>The file cannot be read yet. Check the choices and the columns above.</source>
      <translation>暂时无法读取该文件。请检查上方的选项和各列。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>There is nothing to import.</source>
      <translation>没有可导入的内容。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{n} row is left out.</source>
      <translation>{n} 行不导入。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{n} rows are left out.</source>
      <translation>{n} 行不导入。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>No problems found.</source>
      <translation>未发现问题。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>The file's cells</source>
      <translation>文件内容</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>正在读取…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>The file cannot be read.</source>
      <translation>无法读取该文件。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Reading row {row:,}…</source>
      <translation>正在读取第 {row:,} 行…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/examiner.py" />
      <source>Reading was stopped.</source>
      <translation>已停止读取。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/file_model.py" />
      <source>Take</source>
      <translation>导入</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_update.py" />
      <source>New: {patients}.</source>
      <translation>新增：{patients}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_update.py" />
      <source>Changed: {patients}.</source>
      <translation>有变化：{patients}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_update.py" />
      <source>Put on hold: {patients}.</source>
      <translation>暂缓：{patients}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_update.py" />
      <source>The list changes nothing.</source>
      <translation>此名单不带来任何变化。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>In the file</source>
      <translation>文件中的</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>What changes</source>
      <translation>变化</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>The file and your day disagree in {n} place. Check the tick in the red row.</source>
      <translation>文件与本手术日有 {n} 处冲突。请核对红色行中的勾选。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>The file and your day disagree in {n} places. Check the ticks in the red rows.</source>
      <translation>文件与本手术日有 {n} 处冲突。请核对红色行中的勾选。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>{n} of your entries is lost.</source>
      <translation>您输入的 {n} 项内容将丢失。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>{n} of your entries are lost.</source>
      <translation>您输入的 {n} 项内容将丢失。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>The ticked values are kept. Click another value to keep that one.</source>
      <translation>将保留已勾选的值。如要保留另一个值，请单击它。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>What is lost</source>
      <translation>将丢失的内容</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>Replacing loses the {n} entry shown above.</source>
      <translation>替换将丢失上面列出的 {n} 项内容。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>Replacing loses the {n} entries shown above.</source>
      <translation>替换将丢失上面列出的 {n} 项内容。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/merging_dialog.py" />
      <source>Replace</source>
      <translation>替换</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/name_list.py" />
      <source>One person</source>
      <translation>同一个人</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/name_list.py" />
      <source>Two people</source>
      <translation>两个人</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/name_list.py" />
      <source>One person is never planned in two rooms at once. Your answers are remembered.</source>
      <translation>同一个人不会被同时安排在两个手术间。您的回答会被记住。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Never move a patient out of the boo&amp;ked room</source>
      <translation>不把患者移出预约的手术间(&amp;K)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Names to check</source>
      <translation>待核对的姓名</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>&amp;Replace the {n} patient</source>
      <translation>替换现有的 {n} 位患者(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>&amp;Replace the {n} patients</source>
      <translation>替换现有的 {n} 位患者(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>&amp;Use it for this day</source>
      <translation>用于本手术日(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Open as a &amp;new day</source>
      <translation>作为新的手术日打开(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>&amp;Update this day's list</source>
      <translation>更新本手术日的名单(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>&amp;Add to this day</source>
      <translation>添加到本手术日(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Import {n} patient</source>
      <translation>导入 {n} 位患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Import {n} patients</source>
      <translation>导入 {n} 位患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>The open day will close, after you are asked to save any changes.</source>
      <translation>当前手术日将关闭；如有改动，会先询问是否保存。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>These cases are dated {date}, but the list {today}.</source>
      <translation>这些手术的日期是 {date}，而当前名单的日期是 {today}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>These patients join the day that is running.</source>
      <translation>这些患者将加入正在进行的手术日。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>The list does not say which day it is for, so it is taken to be for {date}. You can change the date at the top of the window.</source>
      <translation>名单没有注明日期，因此按 {date} 处理。您可以在窗口顶部修改日期。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>The workbook opens as a new day.</source>
      <translation>工作簿将作为新的手术日打开。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>The list opens as a new day, {date}. You have kept no usual hospital, so it takes the open day's {size}, without closures, breaks and absences.</source>
      <translation>名单将作为新的手术日（{date}）打开。您尚未保存常用医院设置，因此沿用当前手术日的{size}，不含关闭、暂停和暂离时段。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>The list opens as a new day, {date}, in your usual hospital of {size}.</source>
      <translation>名单将作为新的手术日（{date}）打开，使用常用医院设置：{size}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>The list does not say which day it is for.</source>
      <translation>名单没有注明日期。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Update the list</source>
      <translation>更新名单</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Few of these patients are this day's. Is it another day's list?</source>
      <translation>这些患者大多不属于本日。这是另一天的名单吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Choose the day to import, at the top.</source>
      <translation>请在上方选择导入哪一天。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Some names may be one person or two. Say which, above.</source>
      <translation>有些姓名可能是同一个人，也可能是两个人。请在上方确认。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Add the r&amp;ooms that the list names and the day lacks: {names}</source>
      <translation>添加名单中提到但当天没有的手术间(&amp;O)：{names}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/patient_dialog.py" />
      <source>Add the &amp;equipment that the day lacks, one of each: {names}</source>
      <translation>添加当天缺少的设备，每种一台(&amp;E)：{names}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/preview.py" />
      <source>Estimated, not given in the file</source>
      <translation>估算值，文件中未提供</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/preview.py" />
      <source>{priority} (most urgent)</source>
      <translation>{priority}（最紧急）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/problem_list.py" />
      <source>Problems and notes</source>
      <translation>问题和说明</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>&amp;Update the rooms and beds</source>
      <translation>更新手术间和床位(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>&amp;Replace the rooms and beds</source>
      <translation>替换现有的手术间和床位(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>&amp;Add to them</source>
      <translation>添加到现有资源(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>Import {n} row</source>
      <translation>导入 {n} 行</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>Import {n} rows</source>
      <translation>导入 {n} 行</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/workbook_offer.py" />
      <source>Use the &amp;workbook's {size}, with its hours and absences. These differ: {names}</source>
      <translation>使用工作簿中的{size}，以及其开放时间和人员不在的时段(&amp;W)。不同之处：{names}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/language.py" />
      <source>As the &amp;system</source>
      <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/language.py" />
      <source>&amp;Language</source>
      <translation>语言 / &amp;Language</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/language.py" />
      <source>This computer has no Chinese font. Install one, then restart SurgSched.</source>
      <translation>这台电脑没有中文字体。请安装后重新启动 SurgSched。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/language.py" />
      <source>Language</source>
      <translation>语言</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>&amp;Procedure library…</source>
      <translation>手术库(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>&amp;Learn from past days…</source>
      <translation>从历史手术日学习(&amp;L)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Learn from toda&amp;y's times…</source>
      <translation>从今天的实际时间学习(&amp;Y)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Undo the last change to the li&amp;brary</source>
      <translation>撤销对手术库的上一次更改(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Put a &amp;spread around single durations</source>
      <translation>为单一时长加上波动范围(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Take single durations as e&amp;xact</source>
      <translation>把单一时长视为确定值(&amp;X)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Otherwise the forecast takes a single duration as an estimate.</source>
      <translation>否则，预测会把单一时长当作估计值。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Forget the earlier cases?</source>
      <translation>要舍弃以前的病例吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Replace in the library</source>
      <translation>替换手术库中的数值</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>The library has changed. The Edit menu can undo that.</source>
      <translation>手术库已更改，可在“编辑”菜单中撤销。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>The library is as it was before.</source>
      <translation>手术库已恢复原状。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Put a spread around durations</source>
      <translation>为时长加上波动范围</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>&amp;Replace the earlier figures instead of adding to them</source>
      <translation>替换原有数值，而不是累加(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Add to the library</source>
      <translation>加入手术库</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Stage</source>
      <translation>阶段</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Before (min)</source>
      <translation>之前（分钟）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>After (min)</source>
      <translation>之后（分钟）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Cases</source>
      <translation>例数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Of these, starter cases</source>
      <translation>其中内置病例</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Any case</source>
      <translation>所有手术</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Kept for forecasts</source>
      <translation>保留用于预测</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>All these cases were learnt before, so nothing changes.</source>
      <translation>这些病例此前都已学习过，没有变化。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Starter cases came with SurgSched, from another hospital's records.</source>
      <translation>内置病例随 SurgSched 提供，来自另一家医院的记录。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>They count for less with each case of your own, and for nothing from {count}.</source>
      <translation>本院病例越多，其权重越小；达到 {count} 例后不再计入。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Warning: {procedure} would rest on {n} case instead of {had}.</source>
      <translation>警告：{procedure}的依据将从 {had} 例减少到 {n} 例。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>Warning: {procedure} would rest on {n} cases instead of {had}.</source>
      <translation>警告：{procedure}的依据将从 {had} 例减少到 {n} 例。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>{n} other procedure would lose cases too.</source>
      <translation>另有 {n} 种手术的病例也会减少。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/before_and_after.py" />
      <source>{n} other procedures would lose cases too.</source>
      <translation>另有 {n} 种手术的病例也会减少。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Your team's procedure library</source>
      <translation>团队的手术库</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Procedure library</source>
      <translation>手术库</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Find a procedure</source>
      <translation>查找手术</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Save</source>
      <translation>保存(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Discard the changes to the library?</source>
      <translation>要放弃对手术库的修改吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Discard</source>
      <translation>放弃修改</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Add</source>
      <translation>添加(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Delete</source>
      <translation>删除(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Learn from past cases…</source>
      <translation>从历史病例学习(&amp;L)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Import…</source>
      <translation>导入(&amp;I)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Export…</source>
      <translation>导出(&amp;E)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Times are minutes. Those in italics are assumptions. The starter library's surgery times are anaesthesia times from VitalDB (Lee et al. 2022, CC BY 4.0).</source>
      <translation>时长单位为分钟，斜体为假设值。内置手术库的手术时长取自 VitalDB 的麻醉时长（Lee 等，2022，CC BY 4.0）。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Import a library</source>
      <translation>导入手术库</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>{n} entry in the library will take the new figures.</source>
      <translation>手术库中有 {n} 项将采用新的数值。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>{n} entries in the library will take the new figures.</source>
      <translation>手术库中有 {n} 项将采用新的数值。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Export the library</source>
      <translation>导出手术库</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Excel workbook</source>
      <translation>Excel 工作簿</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Learn from past days</source>
      <translation>从历史手术日学习</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>&amp;Stop</source>
      <translation>停止(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Cases are known again by: {names}.</source>
      <translation>识别重复病例所用的列：{names}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Cases with no id and no date are known again only by the order of the rows.</source>
      <translation>没有编号和日期的病例，只能根据行的顺序识别是否已学习过。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Rows set aside: {rows:,}.</source>
      <translation>未采用的行：{rows:,}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Learning from the rows: {share:.0%}…</source>
      <translation>正在从各行学习：{share:.0%}…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Read &amp;again</source>
      <translation>重新读取(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>Source</source>
      <translation>来源</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>An assumption: no cases stand behind it</source>
      <translation>假设值：没有病例依据</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>From {n} case</source>
      <translation>依据 {n} 例</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>From {n} cases</source>
      <translation>依据 {n} 例</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>Any other procedure</source>
      <translation>其他所有手术</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>Default</source>
      <translation>默认</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>{source} + your cases</source>
      <translation>{source} + 本院病例</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/recorded_list.py" />
      <source>Today's recorded times</source>
      <translation>今天记录的时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/recorded_list.py" />
      <source>{n} time is far from the usual, and is left out. Tick it if it is right.</source>
      <translation>{n} 个时长与通常相差很大，未计入。如果正确，请勾选。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/recorded_list.py" />
      <source>{n} times are far from the usual, and are left out. Tick those that are right.</source>
      <translation>{n} 个时长与通常相差很大，未计入。请勾选其中正确的。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/recorded_list.py" />
      <source>{case}: {stage} took {length} (usually {usual})</source>
      <translation>{case}：{stage}用时 {length}（通常 {usual}）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/today_dialog.py" />
      <source>Learn from today's times</source>
      <translation>从今天的实际时间学习</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/library/today_dialog.py" />
      <source>There is no recorded time to learn from.</source>
      <translation>没有可供学习的实际记录时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Set the time now…</source>
      <translation>设置当前时间…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Add an emergency…</source>
      <translation>添加急诊…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Emergency…</source>
      <translation>急诊…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Close a room</source>
      <translation>关闭手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Re-plan the rest</source>
      <translation>重排剩余手术</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Take the past as planned</source>
      <translation>已过去的部分视为按计划完成</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Re-plan after each entry</source>
      <translation>每次录入后自动重排</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Export actual times as history…</source>
      <translation>将实际时间导出为历史数据…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Stop following the day…</source>
      <translation>停止当日跟踪…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>What time is it now?</source>
      <translation>现在几点？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Set the time</source>
      <translation>设置时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Emergency {id} added</source>
      <translation>已添加急诊 {id}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>For part of the day…</source>
      <translation>只关闭一段时间…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>{room} reopened</source>
      <translation>{room} 已重新开放</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Export actual times</source>
      <translation>导出实际时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Actual times</source>
      <translation>实际时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Saved {name}.</source>
      <translation>已保存 {name}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Stop following the day</source>
      <translation>停止当日跟踪</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>What should become of the times recorded up to {time}?</source>
      <translation>如何处理截至 {time} 已记录的时间？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Keep them</source>
      <translation>保留</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Remove them</source>
      <translation>删除</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Reopen {room}</source>
      <translation>重新开放 {room}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Close {room}</source>
      <translation>关闭 {room}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/change_list.py" />
      <source>Changes to the plan</source>
      <translation>排程变动</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/change_list.py" />
      <source>The rest cannot be re-planned. {cause}</source>
      <translation>剩余手术无法重排。{cause}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/change_list.py" />
      <source>Changes to the plan are listed here.</source>
      <translation>排程的变动会列在这里。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>Add an emergency</source>
      <translation>添加急诊</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>such as an allergy</source>
      <translation>如过敏</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>First suitable room</source>
      <translation>最先空出的合适手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>0 means that no bed is needed.</source>
      <translation>0 表示不需要床位。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>The surgery is planned with the minutes that you typed.</source>
      <translation>手术按您输入的分钟数安排。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>These minutes are a guess. Type your own, or name a known procedure.</source>
      <translation>这些分钟数只是估计。请自行输入，或填写已知的手术名称。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>{procedure} usually takes {minutes} min, so that is filled in. You can type over it.</source>
      <translation>{procedure}通常需要 {minutes} 分钟，已据此填入。您可以直接修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>The patient goes ahead of all who have not started.</source>
      <translation>该患者排在所有尚未开始的患者之前。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>Add the emergency</source>
      <translation>添加急诊</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>Time set to {time}</source>
      <translation>时间已设为 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>The day is no longer followed</source>
      <translation>已停止当日跟踪</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>The rest of the day re-planned</source>
      <translation>剩余手术已重排</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>The plan already fits all that has been entered.</source>
      <translation>排程已符合录入的全部情况。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>{entry}. {cost}</source>
      <translation>{entry}。{cost}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>{stage} has not started after all</source>
      <translation>{stage}改为尚未开始</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>{stage} is assumed to have started at {time}</source>
      <translation>{stage}推定已于 {time} 开始</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>The next cases in {rooms} keep their times. Re-plan the rest brings them forward.</source>
      <translation>{rooms} 的后续手术保持原定时间。点“重排剩余手术”可将其提前。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>The time now</source>
      <translation>当前时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>+{minutes} min</source>
      <translation>+{minutes} 分钟</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>Move the time now on</source>
      <translation>向后推进当前时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>Take the computer's time</source>
      <translation>使用电脑时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>Now</source>
      <translation>当前</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>Type the time now, such as 10:40.</source>
      <translation>请输入当前时间，例如 10:40。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>{stage} ended at {time}</source>
      <translation>{stage}于 {time} 结束</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>{stage} started at {time}</source>
      <translation>{stage}于 {time} 开始</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Confirm</source>
      <translation>确认</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Only times that you record or confirm are learnt from.</source>
      <translation>只有您录入或确认的时间才会用于学习。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Times in brackets are planned. Type what really happened over them.</source>
      <translation>括号中是计划时间。请直接填入实际时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Select a patient</source>
      <translation>请选择患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Times in italics were only taken as planned.</source>
      <translation>斜体时间只是按计划推定的。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Times in brackets are planned.</source>
      <translation>括号中为计划时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Record the next step</source>
      <translation>记录下一步</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Restore the case</source>
      <translation>恢复该手术</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Cancel the case</source>
      <translation>取消该手术</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Alerts: {alerts}</source>
      <translation>警示：{alerts}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>{id} restored</source>
      <translation>{id} 已恢复</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>{id} cancelled</source>
      <translation>{id} 已取消</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Not planned yet</source>
      <translation>尚未排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>{stage} until {time}</source>
      <translation>{stage}至 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Waiting until {time}</source>
      <translation>等待至 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Send for at {time}</source>
      <translation>{time} 接患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Due at {time}</source>
      <translation>预计 {time} 接入</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Where each patient is now</source>
      <translation>各患者当前所在位置</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/records.py" />
      <source>{time} is still to come. Move the time now on first.</source>
      <translation>还没到 {time}。请先推进当前时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/records.py" />
      <source>{stage} has not started. Enter its start first.</source>
      <translation>{stage}尚未开始。请先录入开始时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/room_closure.py" />
      <source>&amp;Room</source>
      <translation>手术间(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/room_closure.py" />
      <source>&amp;Closed</source>
      <translation>关闭时段(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/room_closure.py" />
      <source>A surgery under way is finished. The room's other cases wait until it opens again.</source>
      <translation>正在进行的手术会做完。该手术间的其余手术等到重新开放后再做。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/room_closure.py" />
      <source>Choose a room.</source>
      <translation>请选择手术间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/room_closure.py" />
      <source>such as {times}</source>
      <translation>例如 {times}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/room_closure.py" />
      <source>Plan with {goal}</source>
      <translation>按“{goal}”排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/room_closure.py" />
      <source>{room} closed {times}</source>
      <translation>{room} 于 {times} 关闭</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/slips.py" />
      <source>Is this time right?</source>
      <translation>这个时间正确吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/slips.py" />
      <source>It is right</source>
      <translation>时间正确</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/slips.py" />
      <source>{stage} would end before its start at {time}.</source>
      <translation>{stage}的结束时间将早于其开始时间 {time}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/slips.py" />
      <source>{stage} would take {length}, from {time}. It is planned to take {usual}.</source>
      <translation>{stage}自 {time} 起将用时 {length}，而计划用时为 {usual}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/slips.py" />
      <source>That is {length} from {time}, its start so far.</source>
      <translation>这与原来的开始时间 {time} 相差 {length}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/slips.py" />
      <source>The place opens only at {time}.</source>
      <translation>该处 {time} 才开放。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{stage}: place</source>
      <translation>{stage}：位置</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{stage}: start</source>
      <translation>{stage}：开始</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{stage}: end</source>
      <translation>{stage}：结束</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{stage}: running late</source>
      <translation>{stage}：延时</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>Still running, and expected to take this much longer</source>
      <translation>仍在进行，预计还需要这么长时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} has not started</source>
      <translation>{id}：{stage}尚未开始</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} started at {time}</source>
      <translation>{id}：{stage}于 {time} 开始</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} is still running</source>
      <translation>{id}：{stage}仍在进行</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} runs until {time}</source>
      <translation>{id}：{stage}持续到 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} ended at {time}</source>
      <translation>{id}：{stage}于 {time} 结束</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} in {place}</source>
      <translation>{id}：{stage}在 {place}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>Follow the day</source>
      <translation>开始跟踪</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>Enter what goes differently from the plan: a late case, a cancellation, a closed room, an emergency. The rest is re-planned with few changes, and they are listed.</source>
      <translation>录入与排程不符的情况：手术延时、取消、手术间关闭、急诊。剩余手术会以尽量少的变动重排，并列出变动。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>Keep the plan true as the day goes on</source>
      <translation>让排程随当天的进展保持准确</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>When the time moves on, all that was due by then is recorded as having happened. You enter only what went differently.</source>
      <translation>时间推进时，到那时应当发生的事项都记为已发生。您只需录入不符之处。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>Plan the day first.</source>
      <translation>请先排程。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_field.py" />
      <source>Only taken as planned. Press Enter to confirm it, or type the real time.</source>
      <translation>此时间只是按计划推定的。按 Enter 确认，或输入实际时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{time} is {length} before {now}.</source>
      <translation>{time} 比 {now} 早 {length}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{time} is {length} after {now}.</source>
      <translation>{time} 比 {now} 晚 {length}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>All that has not started would be planned from then on.</source>
      <translation>所有尚未开始的手术都将从该时间起重排。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>It is {time}</source>
      <translation>现在是 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} case now under way would be taken as ended.</source>
      <translation>{n} 台进行中的手术将视为已结束。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} cases now under way would be taken as ended.</source>
      <translation>{n} 台进行中的手术将视为已结束。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} waiting case would be taken as started and ended.</source>
      <translation>{n} 台未开始的手术将视为已做完。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} waiting cases would be taken as started and ended.</source>
      <translation>{n} 台未开始的手术将视为已做完。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} waiting case would be taken as under way.</source>
      <translation>{n} 台未开始的手术将视为进行中。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} waiting cases would be taken as under way.</source>
      <translation>{n} 台未开始的手术将视为进行中。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>No surgery would be left for today.</source>
      <translation>今天将不再有剩余手术。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} case would lose times taken as planned.</source>
      <translation>{n} 台手术按计划推定的时间将被撤回。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} cases would lose times taken as planned.</source>
      <translation>{n} 台手术按计划推定的时间将被撤回。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} recorded time is later than that. It is kept.</source>
      <translation>有 {n} 个已录入的时间晚于该时间，将予保留。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/live/time_jump.py" />
      <source>{n} recorded times are later than that. They are kept.</source>
      <translation>有 {n} 个已录入的时间晚于该时间，将予保留。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/manual.py" />
      <source>SurgSched manual</source>
      <translation>SurgSched 使用手册</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Advanced</source>
      <translation>高级</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>All cores</source>
      <translation>全部核心</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Goal</source>
      <translation>目标(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Algorithm</source>
      <translation>算法(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Seed</source>
      <translation>随机种子(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Threads</source>
      <translation>线程数(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Time &amp;limit, seconds</source>
      <translation>时间上限，秒(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>With no time limit, the same day and seed give the same plan from scratch.</source>
      <translation>不设时间上限时，同样的数据和种子从头排程会得到同样的结果。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Compare algorithms…</source>
      <translation>比较算法(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Defaults</source>
      <translation>恢复默认(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>OK</source>
      <translation>确定</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Generations</source>
      <translation>迭代代数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Population</source>
      <translation>种群规模</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Crossover rate</source>
      <translation>交叉概率</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Mutation rate</source>
      <translation>变异概率</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Neighbourhood searches a generation</source>
      <translation>每代邻域搜索次数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Failures that end a search</source>
      <translation>结束搜索的连续失败次数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Least roulette weight, ε</source>
      <translation>轮盘赌最小权重 ε</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>The paper's algorithms cannot plan it: they need another goal.</source>
      <translation>论文的算法不支持此目标，需另选目标。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>One timetable to post, with the least overtime on simulated days.</source>
      <translation>一份可张贴的时间表，在模拟日中超时最少。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>The earliest mean finish.</source>
      <translation>使平均结束时间最早。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>The least room overtime, then the earliest mean finish.</source>
      <translation>先使手术间超时最少，再使平均结束时间最早。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Automatic (recommended)</source>
      <translation>自动（推荐）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>HGA-AVNS: genetic, with adaptive neighbourhoods</source>
      <translation>HGA-AVNS：遗传算法加自适应邻域</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>GA-VNS: genetic, with neighbourhoods in turn</source>
      <translation>GA-VNS：遗传算法加轮换邻域</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>GA: genetic</source>
      <translation>GA：遗传算法</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>SST: shortest surgery first</source>
      <translation>SST：短手术优先</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/adviser.py" />
      <source>Take the s&amp;uggestion</source>
      <translation>采纳建议(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/adviser.py" />
      <source>Suggestion taken</source>
      <translation>已采纳建议</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/booking.py" />
      <source>Back to the &amp;booking</source>
      <translation>回到原预约(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/booking.py" />
      <source>Give every case the room and time that the hospital booked.</source>
      <translation>让每台手术恢复医院原预约的手术间和时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/booking.py" />
      <source>Show the booking again, with any changes that you made to it.</source>
      <translation>重新显示预约，包括你对它做过的修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/booking.py" />
      <source>That changes the booking, not the plan on the chart.</source>
      <translation>这只改动了原预约，图上的方案不变。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>A second or less for 40 patients.</source>
      <translation>40 位患者需 1 秒或更短。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>Two to five seconds for 40 patients. It ends once the plan stops improving.</source>
      <translation>40 位患者需 2 至 5 秒。排程不再改进时即结束。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>Up to half a minute for 40 patients. It helps most when beds are short.</source>
      <translation>40 位患者最多需半分钟。床位紧张时最有帮助。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>&amp;Advanced…</source>
      <translation>高级(&amp;A)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>{algorithm} cannot plan this goal, so the automatic search takes its place.</source>
      <translation>{algorithm} 不支持此目标，已改用自动搜索。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>{seconds:g} s</source>
      <translation>{seconds:g} 秒</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>No date</source>
      <translation>无日期</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>{minutes:+d} min</source>
      <translation>{minutes:+d} 分钟</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>best</source>
      <translation>最佳</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>The best plan against the time searched</source>
      <translation>最佳方案随搜索时间的变化</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>The last search</source>
      <translation>上次搜索</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>Time searched</source>
      <translation>搜索时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>Best plan so far</source>
      <translation>目前最佳排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>No plan can be better than this</source>
      <translation>任何排程都不会优于此线</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>{count:,} plans were tried in {seconds:.1f} seconds.</source>
      <translation>在 {seconds:.1f} 秒内尝试了 {count:,} 个方案。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/made_for.py" />
      <source>This plan was made for another goal.</source>
      <translation>此方案是按其他目标生成的。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/made_for.py" />
      <source>This plan was made for other settings: it sends for patients at other times.</source>
      <translation>此方案是按其他设置生成的：接患者的时间不同。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>&amp;Plan the day</source>
      <translation>开始排程(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>Plan from &amp;scratch</source>
      <translation>从头排程(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>&amp;Fit changes in</source>
      <translation>就地调整(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>Keep the plan, and move as few patients as possible.</source>
      <translation>保留现有排程，尽量少移动患者。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>S&amp;top</source>
      <translation>停止(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>Stop searching, and keep the best plan so far (Esc).</source>
      <translation>停止搜索，保留目前最佳的排程（Esc）。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>Fit changes in</source>
      <translation>就地调整</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>The day changed during the search, so your own plan is kept.</source>
      <translation>搜索期间数据有改动，因此保留您自己的排程。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>No better plan was found, so the plan stays as it is.</source>
      <translation>没有找到更好的排程，现有排程保持不变。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>Progress of the search</source>
      <translation>搜索进度</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>Planning the day…</source>
      <translation>正在排程…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>How the mean finish improved. No plan can go below the dotted line.</source>
      <translation>平均结束时间的改善过程。任何排程都不会低于虚线。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>Best so far: mean finish {time} at likely durations</source>
      <translation>目前最佳：按预计时长的平均结束时间 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>Roughly how the expected overtime has changed.</source>
      <translation>平均超时的大致变化。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>About {time} less overtime than the first plan</source>
      <translation>比第一个方案少超时约 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>{count:,} plans tried on simulated days</source>
      <translation>已在模拟日上尝试 {count:,} 个方案</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>about {time} left</source>
      <translation>约剩 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/send_early.py" />
      <source>How early patients are sent for. Later, they wait less in pre-op. Earlier, a room seldom waits for them, so there is less overtime.</source>
      <translation>提前多久接患者。晚接，患者术前等待较短；早接，手术间很少空等，超时也较少。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/send_early.py" />
      <source>Patients wait less</source>
      <translation>患者少等</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/send_early.py" />
      <source>Rooms wait less</source>
      <translation>手术间少等</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/send_early.py" />
      <source>New times to send, in the same rooms and orders.</source>
      <translation>已调整送出时间，手术间和台次不变。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>&amp;Print…</source>
      <translation>打印(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>Plan as PDF…</source>
      <translation>排程 PDF…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>Chart as PNG…</source>
      <translation>图表 PNG…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>The day was edited after this plan was made. Bring the plan up to date first.</source>
      <translation>排程之后数据有改动。请先更新排程。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>Print the plan</source>
      <translation>打印排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>Working out the risk for the print…</source>
      <translation>正在为打印计算风险…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/bed_list.py" />
      <source>to {room}</source>
      <translation>送往 {room}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/bed_list.py" />
      <source>from {room}</source>
      <translation>来自 {room}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/call_lists.py" />
      <source>Was</source>
      <translation>原为</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/call_lists.py" />
      <source>Change</source>
      <translation>变动</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/call_lists.py" />
      <source>Why</source>
      <translation>原因</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/column_list.py" />
      <source>Columns</source>
      <translation>列</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>At likely durations the last patient is out at {time} (range {range}).</source>
      <translation>按预计时长，最后一位患者 {time} 离开（范围 {range}）。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>Overtime at likely durations: {minutes}.</source>
      <translation>按预计时长计算的超时：{minutes}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>As it stood at {time}.</source>
      <translation>截至 {time} 的情况。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>Risk, from simulating the day: {risk}</source>
      <translation>模拟得出的风险：{risk}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>On hold: {ids}</source>
      <translation>暂缓：{ids}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>The chart shows the day if every stage takes its shortest time.</source>
      <translation>图中各阶段均按最短时长计算。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>The chart, with any overtime marked on it, is at likely durations.</source>
      <translation>图中各阶段及标出的超时（如有）均按预计时长计算。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>The chart shows the day if every stage takes its longest time.</source>
      <translation>图中各阶段均按最长时长计算。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>REVISED. Replaces the print of {time}.</source>
      <translation>修订版，取代 {time} 的打印件。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>Same as the print of {time}.</source>
      <translation>与 {time} 的打印件相同。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>No change here since {time}.</source>
      <translation>自 {time} 以来本表无变动。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/heading.py" />
      <source>Changes since {time}:</source>
      <translation>自 {time} 以来的变动：</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/picture.py" />
      <source>{title} · printed {time}</source>
      <translation>{title} · 打印于 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/picture.py" />
      <source>There is not enough memory to make the picture.</source>
      <translation>内存不足，无法生成图片。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>A page for each room</source>
      <translation>每个手术间单独一页</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>For a public wall: no names</source>
      <translation>用于公开张贴：不含姓名</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Also leaves out alerts, notes and those on hold, and shortens ids to their last digits. Procedures are left out unless you tick them.</source>
      <translation>同时略去警示、备注和暂缓的患者，编号只保留末几位。除非勾选，否则不显示手术名称。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Print…</source>
      <translation>打印…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Save as PDF…</source>
      <translation>保存为 PDF…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Save chart as PNG…</source>
      <translation>图表保存为 PNG…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Include</source>
      <translation>包含内容</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>{n} page</source>
      <translation>共 {n} 页</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>{n} pages</source>
      <translation>共 {n} 页</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Save as PDF</source>
      <translation>保存为 PDF</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>PDF document</source>
      <translation>PDF 文档</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Save as PNG</source>
      <translation>保存为 PNG</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>PNG picture</source>
      <translation>PNG 图片</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>The plan was sent to the printer.</source>
      <translation>排程已发送到打印机。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/report.py" />
      <source>The pages were not printed. Check the printer, or save a PDF.</source>
      <translation>未能打印。请检查打印机，或保存为 PDF。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/report.py" />
      <source>Chart</source>
      <translation>图表</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/report.py" />
      <source>Bed list</source>
      <translation>床位安排表</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/report.py" />
      <source>Whom to call</source>
      <translation>需要通知谁</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/room_lists.py" />
      <source>The hours, breaks or blocks above have changed.</source>
      <translation>上方的开放时间、暂停时段或专用时段有变动。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/room_lists.py" />
      <source>Problem: {cause}</source>
      <translation>问题：{cause}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/room_lists.py" />
      <source>to follow</source>
      <translation>接台</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/room_lists.py" />
      <source>{time} past closing at likely durations</source>
      <translation>按预计时长超出截止时间 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/tables.py" />
      <source>continued</source>
      <translation>续</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/calls_dialog.py" />
      <source>Was → now</source>
      <translation>原为 → 现为</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/calls_dialog.py" />
      <source>No case has a new room or time.</source>
      <translation>没有手术更改手术间或时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>Select a patient to see why they start when they do, or drag them elsewhere.</source>
      <translation>选择一位患者可查看其开始时间的原因，也可将其拖到别处。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>{id} is not in the plan: {status}.</source>
      <translation>{id} 不在排程中：{status}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>{id}, {room}. {reason}</source>
      <translation>{id}，{room}。{reason}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>{id}, {room} at {time}. {reason}</source>
      <translation>{id}，{room}，{time}。{reason}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>Ready at {time}, then {wait} of waiting in {unit}.</source>
      <translation>{time} 准备完毕，之后在 {unit} 等待 {wait}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>Surgery over at {time}, then {wait} in {unit} waiting for a bed.</source>
      <translation>手术于 {time} 结束，之后在 {unit} 等床 {wait}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>The share of simulated days on which some room runs past closing.</source>
      <translation>有手术间超过关闭时间的模拟日所占比例。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Time past closing, added up over the rooms: the mean of all simulated days.</source>
      <translation>各手术间超过关闭时间的总和，取所有模拟日的平均值。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>When the last patient leaves recovery on a typical day, and on 8 days in 10.</source>
      <translation>最后一位患者结束恢复的时间：通常情况，以及八成可能的范围。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Mean finish</source>
      <translation>平均结束时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>When a patient leaves recovery, on average.</source>
      <translation>患者离开复苏室的平均时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Peak beds</source>
      <translation>床位峰值</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>The most beds that the timetable uses at once, if only for a minute. The Risk tab gives the usual need at each time of day, which can be lower.</source>
      <translation>时间表中同时使用的最多床位数，哪怕只有一分钟。“风险”页给出的是各时刻通常的需求，可能更低。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Room utilisation</source>
      <translation>手术间利用率</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Surgery as a share of the time that the rooms are open.</source>
      <translation>手术时间占手术间开放时间的比例。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>{share} over {long}</source>
      <translation>{share} 超过 {long}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>no range</source>
      <translation>无波动</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>{least} to {most}</source>
      <translation>{least} 至 {most}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>{used} of {beds}</source>
      <translation>{used} / {beds}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>{count} needed</source>
      <translation>需要 {count} 张</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>the day has {beds}</source>
      <translation>当天只有 {beds} 张</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>no closing times set</source>
      <translation>未设置截止时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>in at least one room</source>
      <translation>至少一个手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>durations taken as exact</source>
      <translation>时长视为确定值</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>in any room; a rough figure</source>
      <translation>任一手术间；粗略估计</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>in all; most in {room}</source>
      <translation>合计；{room} 最多</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Those to come wait</source>
      <translation>待手术患者等待</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>From being sent for until surgery, less pre-op itself: the mean of the patients whose surgery has not started.</source>
      <translation>从接患者到手术开始的时间，扣除术前准备本身，取手术尚未开始的患者的平均值。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>From being sent for until surgery, less pre-op itself: the mean of all patients.</source>
      <translation>从接患者到手术开始的时间，扣除术前准备本身，取所有患者的平均值。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>The &amp;last search…</source>
      <translation>上次搜索(&amp;L)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Plan again</source>
      <translation>重新排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Show the suggestion</source>
      <translation>查看建议</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Wh&amp;om to call…</source>
      <translation>需要通知谁(&amp;O)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Each surgeon's cases that have a new room or time.</source>
      <translation>按主刀医生列出手术间或时间有变的手术。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>&amp;What to change</source>
      <translation>调整建议(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Suggestion</source>
      <translation>建议</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>The day has changed meanwhile, so the suggestion was not taken.</source>
      <translation>当天情况已有变动，因此未采纳该建议。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>The booking is drawn again once no cell is wrong and it has rooms and beds.</source>
      <translation>改正有误的单元格，并且有手术间和床位后，将重新显示原预约。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>The day has changed, so this plan is out of date.</source>
      <translation>数据已改动，此排程已过期。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>An emergency waits behind other cases in this plan: {ids}.</source>
      <translation>此排程中有急诊排在其他手术之后：{ids}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Mend</source>
      <translation>修正</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Put it first</source>
      <translation>急诊优先</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>And {count} more past closing.</source>
      <translation>另有 {count} 项超过截止时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>As booked. It breaks no rule.</source>
      <translation>这是原预约，未违反任何规则。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>This day has {rooms} and {beds}. Change them under Rooms and beds.</source>
      <translation>当天有 {rooms}和 {beds}。可在“手术间和床位”页中修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Overtime and waiting come from thousands of simulated days, on which delays add up.</source>
      <translation>超时和等待来自数千个模拟日，其中延误会累积。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Durations</source>
      <translation>时长</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Out</source>
      <translation>离开</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Plan table</source>
      <translation>排程表</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Press Plan the day to fill this table.</source>
      <translation>点击“开始排程”生成此表。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Overtime in</source>
      <translation>超时的资源</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Closes</source>
      <translation>截止</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>At likely durations</source>
      <translation>按预计时长</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>No room has a closing time, so overtime is not known.</source>
      <translation>手术间均未设关闭时间，无法得知是否超时。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>It ends on time if no case takes longer than booked.</source>
      <translation>若每台手术都不超过预约时长，可按时完成。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>It should end on time, so nothing need change for that.</source>
      <translation>预计可按时完成，无需为此调整。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>{outlook}; no small change was found that cuts it.</source>
      <translation>{outlook}；未找到能减少超时的小调整。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>{id} ({details}), priority {priority}: saves {time}.</source>
      <translation>{id}（{details}），优先级 {priority}：可减少 {time}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>{outlook}; {n} suggestion cuts that to {time}.</source>
      <translation>{outlook}；采纳 {n} 条建议可降至 {time}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>{outlook}; {n} suggestions cut that to {time}.</source>
      <translation>{outlook}；采纳 {n} 条建议可降至 {time}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>{outlook}; moving {n} case cuts that to {time}</source>
      <translation>{outlook}；调整 {n} 台可降至 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>{outlook}; moving {n} cases cuts that to {time}</source>
      <translation>{outlook}；调整 {n} 台可降至 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>{few}, and {count} cases to {time}.</source>
      <translation>{few}，调整 {count} 台可降至 {time}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/answer.py" />
      <source>Expect {time} of overtime (chance {chance})</source>
      <translation>平均超时 {time}（概率 {chance}）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>What to change</source>
      <translation>调整建议</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>&amp;Compare changes…</source>
      <translation>比较调整方案(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>The booking beside our plans, and overtime against the number of changes.</source>
      <translation>并列比较原预约与各方案，并显示超时与调整台数的关系。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Hide</source>
      <translation>隐藏</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Past closing</source>
      <translation>超过截止时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Learn from them…</source>
      <translation>从历史学习…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Say when the rooms close, to see if the day runs over.</source>
      <translation>设定手术间的关闭时间后，才能看出是否超时。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Set the hours</source>
      <translation>设定时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Shift times until every rule is kept. A case moves only where it must.</source>
      <translation>调整时间直至符合所有规则。仅在必要时更换手术间或台次。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>{n} problem</source>
      <translation>{n} 个问题</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>{n} problems</source>
      <translation>{n} 个问题</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Use the library's</source>
      <translation>采用手术库时长</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Durations from the library</source>
      <translation>采用手术库的时长</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Doubtful durations</source>
      <translation>时长存疑</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Use all</source>
      <translation>全部采用</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>{n} doubtful duration</source>
      <translation>{n} 个时长存疑</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>{n} doubtful durations</source>
      <translation>{n} 个时长存疑</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Will it run over?</source>
      <translation>会超时吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Stopped.</source>
      <translation>已停止。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Look again</source>
      <translation>重新查找</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Accept</source>
      <translation>采纳</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>All suggestions taken</source>
      <translation>已采纳全部建议</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Each saving is for that change alone, so together they may save less.</source>
      <translation>每项节省均按单独采纳计算，全部采纳时合计可能较少。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Accept all</source>
      <translation>全部采纳</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>No single case would save much by being postponed.</source>
      <translation>推迟任何一台手术都节省不多。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Too full in any order</source>
      <translation>无论如何排序都排不下</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Cases often run longer than the chart shows. Sorted by time saved and priority.</source>
      <translation>手术常比图表上的时间更长。按节省的时间和优先级排序。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Too full in any order. Postpone one?</source>
      <translation>无论如何排序都排不下。推迟一台？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>{id} put on hold</source>
      <translation>{id} 已暂缓</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/panel.py" />
      <source>Plan chosen</source>
      <translation>已采用所选方案</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>The list books rooms that this day lacks: {rooms}. Their cases are shown in other rooms.</source>
      <translation>名单预约了当天没有的手术间：{rooms}。这些手术暂时显示在其他手术间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>Add the rooms</source>
      <translation>添加手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>The first pre-op falls at {call}, before the day starts and its beds open at {start}.</source>
      <translation>最早的术前准备在 {call}，早于当天开始、床位开放的 {start}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>Start at {time}</source>
      <translation>改为 {time} 开始</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>Most rooms are booked before they open, from {time}.</source>
      <translation>多数手术间的预约早于开放时间，最早为 {time}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>Open at {time}</source>
      <translation>改为 {time} 开放</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>Most cases are booked {time} apart, but the day's turnover is {turnover}.</source>
      <translation>多数手术的预约间隔为 {time}，但当天的周转时间为 {turnover}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>Make it {time}</source>
      <translation>改为 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>The booking needs {needed} beds at once, but the day has {beds}. Do you have more?</source>
      <translation>原预约同时需要 {needed} 张床，但当天只有 {beds} 张。实际床位更多吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/remedies.py" />
      <source>We have {count}</source>
      <translation>实有 {count} 张</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/section.py" />
      <source>Show fewer</source>
      <translation>收起</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/section.py" />
      <source>Show each</source>
      <translation>逐条显示</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/review/section.py" />
      <source>Show all {count}</source>
      <translation>显示全部 {count} 项</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/bed_plot.py" />
      <source>Beds needed through the day</source>
      <translation>全天的床位需求</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/bed_plot.py" />
      <source>Beds open</source>
      <translation>开放床位</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>The plan is out of date. Plan the day again to see its risk.</source>
      <translation>排程已过期。请重新排程以查看风险。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Plan the day, and this tab shows how likely it is to hold.</source>
      <translation>排程之后，此页会显示它能如期执行的可能性。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Playing the day out thousands of times…</source>
      <translation>正在对这一天进行数千次模拟…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Adds</source>
      <translation>增加</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Cases to watch</source>
      <translation>需关注的手术</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>No single case stands out.</source>
      <translation>没有特别突出的手术。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Beds needed: typically, and on 8 days in 10</source>
      <translation>床位需求：通常值和八成可能的范围</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Unlike the chart, these {runs:,} simulated days let delays add up.</source>
      <translation>与图表不同，这 {runs:,} 次模拟计入了延误的累积。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Cases to watch: more overtime if they run long</source>
      <translation>需关注的手术：延长会增加超时</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Cases to watch: a later end if they run long</source>
      <translation>需关注的手术：延长会推迟结束</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>Typical end</source>
      <translation>通常结束</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>8 days in 10</source>
      <translation>八成可能</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>Held for a bed</source>
      <translation>等床占用</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>Risk by room</source>
      <translation>各手术间的风险</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>The dot is the typical end, and the bar holds 8 days in 10.</source>
      <translation>圆点是通常结束时间，横条是八成可能的范围。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>Set a closing time under Rooms and beds.</source>
      <translation>请在“手术间和床位”页中设置截止时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>The line is closing time, {time}.</source>
      <translation>竖线是截止时间 {time}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>On {chance} of days, and then for {minutes}.</source>
      <translation>发生概率 {chance}，发生时约 {minutes}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>{chance}, for {minutes}</source>
      <translation>{chance}，约 {minutes}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/conflict.py" />
      <source>{name} has been changed elsewhere since you opened it.</source>
      <translation>{name} 在您打开之后已在别处被修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/conflict.py" />
      <source>Save a copy keeps both: yours becomes {name}.</source>
      <translation>保存副本：两份都保留，您的版本保存为 {name}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/conflict.py" />
      <source>Reload shows their version, and drops your changes.</source>
      <translation>重新载入：显示对方的版本，放弃您的修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/conflict.py" />
      <source>Overwrite saves your version, and drops their changes.</source>
      <translation>覆盖：保存您的版本，放弃对方的修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/conflict.py" />
      <source>Save a copy</source>
      <translation>保存副本</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/conflict.py" />
      <source>Reload</source>
      <translation>重新载入</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/conflict.py" />
      <source>Overwrite</source>
      <translation>覆盖</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/conflict.py" />
      <source>Someone else has saved this day</source>
      <translation>其他人已保存此手术日</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>&amp;Plan, for Excel…</source>
      <translation>排程（Excel）(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Plan, for &amp;other programs…</source>
      <translation>排程（供其他程序读取）(&amp;O)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Patient &amp;list…</source>
      <translation>患者名单(&amp;L)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>&amp;Rooms and beds…</source>
      <translation>手术间和床位(&amp;R)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>&amp;Actual times…</source>
      <translation>实际时间(&amp;A)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>CSV for other programs</source>
      <translation>供其他程序读取的 CSV</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Recorded times are not exported. To pass them on, send the saved day.</source>
      <translation>已记录的实际时间不会导出。如需转交，请发送已保存的当天文件。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Plan data</source>
      <translation>排程数据</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>The day has changed since this plan was made.</source>
      <translation>排程之后数据有改动。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Export the old plan</source>
      <translation>导出旧排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Nothing was exported</source>
      <translation>未能导出</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Exported to {path}</source>
      <translation>已导出到 {path}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/merge_dialog.py" />
      <source>{name} has been changed elsewhere since you opened it. You have both changed what is shown here: tick the value to keep. All other changes of both of you are kept.</source>
      <translation>您打开 {name} 之后，它已在别处被修改。下列内容双方都改过，请勾选要保留的值。双方的其他改动都会保留。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/merge_dialog.py" />
      <source>Your colleague's</source>
      <translation>同事的</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/merge_dialog.py" />
      <source>Merge and save</source>
      <translation>合并并保存</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/merge_dialog.py" />
      <source>A colleague had saved this day. The file now has your changes, and theirs:</source>
      <translation>同事已保存过此手术日。文件现在包含您的改动，以及对方的以下改动：</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>&amp;New day</source>
      <translation>新建手术日(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Start an empty day in your usual hospital (Ctrl+N)</source>
      <translation>按常用医院设置新建空白手术日 (Ctrl+N)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>&amp;Open…</source>
      <translation>打开(&amp;O)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Open the e&amp;xample</source>
      <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Save &amp;as…</source>
      <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Open &amp;recent</source>
      <translation>最近打开(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>The file cannot be opened</source>
      <translation>无法打开文件</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Save as</source>
      <translation>另存为</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>This day has changes that are not saved.</source>
      <translation>当前手术日有未保存的修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Times recorded since it was last saved are lost if you discard them.</source>
      <translation>如果放弃修改，上次保存后记录的时间将会丢失。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Save the changes?</source>
      <translation>要保存修改吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>SurgSched closed unexpectedly. Unsaved work on {name} was kept at {time}.</source>
      <translation>SurgSched 上次意外关闭。{name}未保存的内容已于 {time} 自动保留。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>a new day</source>
      <translation>新建手术日</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Recover</source>
      <translation>恢复</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Recover your work?</source>
      <translation>要恢复未保存的内容吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>It is not known what was changed.</source>
      <translation>无法得知改动了哪些内容。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>It now holds another day.</source>
      <translation>其中现在是另一个手术日。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>The work cannot be recovered</source>
      <translation>无法恢复</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>The day was not saved</source>
      <translation>未能保存</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Nothing yet</source>
      <translation>暂无</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>SurgSched day</source>
      <translation>SurgSched 手术日</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>Your work is safe. Save it, then restart SurgSched.</source>
      <translation>您的内容没有丢失。请保存后重新启动 SurgSched。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>Save your work now, then restart SurgSched.</source>
      <translation>请立即保存，然后重新启动 SurgSched。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>A report with no patient data is in {path}</source>
      <translation>错误报告（不含患者数据）位于 {path}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>Something went wrong</source>
      <translation>出错了</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>The last step failed.</source>
      <translation>上一步操作失败。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Tell us about your hospital</source>
      <translation>请介绍您的医院</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Choose an &amp;export of past days…</source>
      <translation>选择历史手术导出文件(&amp;E)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Their names with commas between, or how many</source>
      <translation>用逗号分隔的名称，或手术间数量</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Opening time</source>
      <translation>开放时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Closing time</source>
      <translation>关闭时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>These answers are only examples. Type your own over them.</source>
      <translation>这些答案只是示例，请改为本院的情况。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Proposed from your list.</source>
      <translation>已根据您的名单给出建议。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>The rooms must close after they open, and within 24 hours.</source>
      <translation>手术间的关闭时间须晚于开放时间，且相隔不超过 24 小时。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Proposed from {n} past case.</source>
      <translation>已根据 {n} 例历史病例给出建议。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Proposed from {n} past cases.</source>
      <translation>已根据 {n} 例历史病例给出建议。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>The file lacks rooms, dates or clock times, so check every answer.</source>
      <translation>文件缺少手术间、日期或时刻，请核对每一项答案。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>&amp;Turnover between cases</source>
      <translation>接台周转时间(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Which &amp;rooms do you run?</source>
      <translation>使用哪些手术间(&amp;R)？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>When are they &amp;open?</source>
      <translation>何时开放(&amp;O)？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>How many pre-op and recovery &amp;beds?</source>
      <translation>有多少张术前准备和复苏床位(&amp;B)？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>With an export of past days, SurgSched proposes the answers and learns how long your cases take. Without one, answer the three questions.</source>
      <translation>如有历史手术的导出文件，SurgSched 会给出建议答案，并学习本院的手术时长。如果没有，请回答这三个问题。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>You can change all of this later, under Rooms and beds.</source>
      <translation>以后可在“手术间和床位”页中修改这些设置。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>The closing time and the number of beds are guesses, so check them.</source>
      <translation>关闭时间和床位数是推测的，请核对。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/setting_up/dialog.py" />
      <source>Give between 1 and {most} rooms.</source>
      <translation>请填写 1 至 {most} 个手术间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/away_dialog.py" />
      <source>Choose</source>
      <translation>请选择</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/away_dialog.py" />
      <source>such as 12:00-13:30</source>
      <translation>如 12:00-13:30</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/away_dialog.py" />
      <source>Time away</source>
      <translation>暂时离开</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/away_dialog.py" />
      <source>&amp;Who</source>
      <translation>人员或资源(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/away_dialog.py" />
      <source>&amp;Away</source>
      <translation>离开时段(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/away_dialog.py" />
      <source>Any case that needs them in this time will have to move.</source>
      <translation>这段时间内需要他们的手术都必须移开。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/away_dialog.py" />
      <source>Choose who is away.</source>
      <translation>请选择谁暂时离开。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/column.py" />
      <source>Choose one of: {choices}.</source>
      <translation>请选择其中之一：{choices}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/column_chooser.py" />
      <source>Back to the usual columns</source>
      <translation>恢复默认的列</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/day_model.py" />
      <source>Row {row}, column {column}</source>
      <translation>第 {row} 行，{column} 列</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/day_model.py" />
      <source>Edit {column}</source>
      <translation>编辑{column}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/day_model.py" />
      <source>{cause} The cell is unchanged.</source>
      <translation>{cause}单元格未改动。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/day_model.py" />
      <source>The limit is {most:,} rows.</source>
      <translation>上限为 {most:,} 行。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/doubts.py" />
      <source>Yes, use it</source>
      <translation>是，采用</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/doubts.py" />
      <source>“{text}” was read as {duration}.</source>
      <translation>“{text}”已按 {duration} 读取。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/fault_bar.py" />
      <source>Show</source>
      <translation>查看</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/fault_bar.py" />
      <source>Next of {n}</source>
      <translation>下一个（共 {n} 个）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/grid.py" />
      <source>&amp;Copy</source>
      <translation>复制(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_box.py" />
      <source>Select a patient to see their durations, alerts and turn.</source>
      <translation>选择一位患者，查看其时长、警示和台次要求。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_box.py" />
      <source>estimated</source>
      <translation>估算</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_box.py" />
      <source>expect {low}–{high}</source>
      <translation>预计 {low}–{high}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Each patient needs their own.</source>
      <translation>每位患者的编号不能重复。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>A procedure from the library fills in the durations.</source>
      <translation>选择手术库中的手术会自动填入时长。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Join several names with |.</source>
      <translation>多个名称用 | 分隔。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The patient's name.</source>
      <translation>患者的姓名。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The allowed rooms, joined by |. Empty: any.</source>
      <translation>可用的手术间，用 | 分隔。留空表示不限。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Pre-op starts no earlier.</source>
      <translation>术前准备不早于此时间开始。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>A patient of priority 3 counts three times in the mean finish.</source>
      <translation>优先级为 3 的患者在平均结束时间中按三倍计算。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Only listed patients are planned.</source>
      <translation>只为状态是“已排入”的患者排程。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Planning keeps the patient in this room.</source>
      <translation>排程时患者保持在此手术间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>When surgery must start.</source>
      <translation>手术必须开始的时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>First or last in its room: a child, an infected case.</source>
      <translation>所在手术间的首台或末台，如儿童、感染病例。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Held for the surgery: names or pools, joined by |. Name a pool twice for two.</source>
      <translation>手术期间占用：姓名或人员组，用 | 分隔。需要两人时把该组写两次。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>What everyone must know, such as an allergy.</source>
      <translation>所有人都须知道的事项，如过敏。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The minutes that the room needs after this case. Empty: the room's usual ones.</source>
      <translation>本台手术后手术间所需的周转分钟数。留空则采用手术间通常的周转时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The patient may use this service's blocks.</source>
      <translation>患者可使用该科室的专用时段。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Where the patient is sent for.</source>
      <translation>从何处接患者。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The side to be operated on.</source>
      <translation>手术的侧别。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Any text. It does not change the plan.</source>
      <translation>任意文字，不影响计划。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The room in the hospital's own plan.</source>
      <translation>医院原排程中的手术间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>When the hospital's own plan has the patient enter the room.</source>
      <translation>医院原排程中患者进入手术间的时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>{header}: from your list. It does not change the plan.</source>
      <translation>{header}：来自您的列表，不影响计划。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>In minutes.</source>
      <translation>单位为分钟。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The likely minutes. Type one number and the range follows it, or shortest, likely and longest: 60 90 140.</source>
      <translation>预计分钟数。输入一个数，范围会随之调整；也可依次输入最短、预计和最长：60 90 140。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_model.py" />
      <source>Estimated from the library or your defaults. Type over it if you know.</source>
      <translation>按手术库或默认值估算。如有确切数值，请直接修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_model.py" />
      <source>Locked to {room}</source>
      <translation>已锁定在 {room}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_model.py" />
      <source>Fixed at {time}</source>
      <translation>固定在 {time}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Filter</source>
      <translation>筛选</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Filter the patients</source>
      <translation>筛选患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>&amp;Add a patient</source>
      <translation>添加患者(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Add</source>
      <translation>添加</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>F&amp;ind a patient</source>
      <translation>查找患者(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Put on &amp;hold</source>
      <translation>暂缓</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>U&amp;nlock</source>
      <translation>解除锁定(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Enter an &amp;alert</source>
      <translation>填写警示(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>&amp;Wide list, with all durations</source>
      <translation>展开名单，显示全部时长(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Add a patient</source>
      <translation>添加患者</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Put back on the list</source>
      <translation>放回名单</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>{name} is away {times}.</source>
      <translation>{name} 在 {times} 暂时离开。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Unlock</source>
      <translation>解除锁定</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Put &amp;back on the list</source>
      <translation>放回名单</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>{name} is away…</source>
      <translation>{name} 暂时离开…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>No patient matches the filter.</source>
      <translation>没有符合筛选条件的患者。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>No patients yet.

Import a list, paste rows from Excel, or press Add.</source>
      <translation>还没有患者。

请导入名单、从 Excel 粘贴，或点击“添加”。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_box.py" />
      <source>Select a row.</source>
      <translation>请选择一行。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_box.py" />
      <source>such as Urology 08:00-12:30</source>
      <translation>如 泌尿外科 08:00-12:30</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_box.py" />
      <source>only for rooms</source>
      <translation>仅用于手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>OR</source>
      <translation>手术间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Rooms close</source>
      <translation>手术间截止</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Closed today.</source>
      <translation>今天关闭。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Follows the room turnover above.</source>
      <translation>采用上方的接台周转时间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>The count must be from 1 to {most}.</source>
      <translation>数量须在 1 到 {most} 之间。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Patients and the plan follow a change of name.</source>
      <translation>改名后，患者和排程会随之更新。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Surgeons and staff need a row only for their hours, a break, or a pool's count.</source>
      <translation>只有设置工作时间、暂停时段或人员组人数时，主刀医生和人员才需要单独一行。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>It is not used earlier.</source>
      <translation>此前不会使用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Later use counts as overtime.</source>
      <translation>此后的使用计为超时。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>No surgery is planned then. Write 12:00-13:30, and join several with |.</source>
      <translation>此时段不安排手术。请写成 12:00-13:30，多个用 | 分隔。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>When a room takes only the cases of one surgeon or service. Write Urology 08:00-12:30, or only the owner for the whole day, and join several with |.</source>
      <translation>手术间只接某位主刀医生或某科室手术的时段。请写成“泌尿外科 08:00-12:30”，全天则只写归属方，多个用 | 分隔。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>The minutes that it stays blocked after each use.</source>
      <translation>每次使用后不可用的分钟数。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>How many of these there are.</source>
      <translation>此项资源的数量。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Beds that serve both stages are used best.</source>
      <translation>术前和复苏共用的床位利用率最高。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Rooms, beds, surgeons and equipment</source>
      <translation>手术间、床位、医生和设备</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Set the number of rooms and beds above, or import them.</source>
      <translation>请在上方设置手术间数和床位数，或从文件导入。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Time &amp;away…</source>
      <translation>暂时离开(&amp;A)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Away…</source>
      <translation>暂离…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>A surgeon, other staff or a room is away for a while.</source>
      <translation>主刀医生、其他人员或手术间有一段时间不可用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Sets Until for every room. Later surgery is overtime.</source>
      <translation>设置所有手术间的截止时间。此后的手术计为超时。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Cleaning and set-up of a room. A room can have its own below.</source>
      <translation>手术间的清洁和准备时间。也可在下方为各手术间单独设置。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Add a resource</source>
      <translation>添加资源</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Number of rooms</source>
      <translation>手术间数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Number of beds</source>
      <translation>床位数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Day's start</source>
      <translation>当天开始时间</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>varies</source>
      <translation>不一致</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>not set</source>
      <translation>未设置</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Cu&amp;t</source>
      <translation>剪切(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>&amp;Paste</source>
      <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>&amp;Fill down</source>
      <translation>向下填充(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>D&amp;uplicate rows</source>
      <translation>复制为新行(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>&amp;Delete rows</source>
      <translation>删除行(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Nothing was pasted.</source>
      <translation>没有粘贴任何内容。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Paste</source>
      <translation>粘贴</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Import as a list…</source>
      <translation>作为名单导入…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>The copied cells reach past the last column.</source>
      <translation>复制的单元格超出了最后一列。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Clear cells</source>
      <translation>清除单元格</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Fill down</source>
      <translation>向下填充</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Duplicate</source>
      <translation>复制为新行</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/turnover_box.py" />
      <source>min</source>
      <translation>分钟</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/usual_bar.py" />
      <source>These apply to this day only, unless you keep them.</source>
      <translation>除非保存为常用设置，否则仅用于本手术日。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/usual_bar.py" />
      <source>This is your team's usual hospital. New days start with it.</source>
      <translation>这是团队的常用医院设置，新建手术日时沿用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/usual_bar.py" />
      <source>This is your usual hospital. New days start with it.</source>
      <translation>这是常用医院设置，新建手术日时沿用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/usual_bar.py" />
      <source>Describe your hospital here, then keep it for new days.</source>
      <translation>在此填写医院情况，保存后供新的手术日使用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>What if</source>
      <translation>假设分析</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Last out</source>
      <translation>最后离开</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Options</source>
      <translation>方案</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Adopt this plan</source>
      <translation>采用此排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Take over the plan and its rooms and beds. Undo takes it back.</source>
      <translation>采用此排程及其手术间和床位。可以撤销。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>In brackets: minutes against the current plan</source>
      <translation>括号内：与当前排程相差的分钟数</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>This is the current plan.</source>
      <translation>这是当前排程。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Against the current plan: {difference}.</source>
      <translation>与当前排程相比：{difference}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>{option}: not possible</source>
      <translation>{option}：不可行</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>When patients are out, against the number of beds</source>
      <translation>患者结束时间随床位数的变化</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>Overtime against the number of beds</source>
      <translation>超时随床位数的变化</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>When patients are out, against the number of rooms</source>
      <translation>患者结束时间随手术间数的变化</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>Overtime against the number of rooms</source>
      <translation>超时随手术间数的变化</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>Expected overtime, h</source>
      <translation>平均超时（小时）</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>today</source>
      <translation>今日</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Options tried</source>
      <translation>已尝试的方案</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Adopt {option}</source>
      <translation>采用{option}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Try other numbers</source>
      <translation>尝试其他数量</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Try again</source>
      <translation>重新尝试</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Would another bed or room help?</source>
      <translation>增加床位或手术间有帮助吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Planning the list with other beds and rooms…</source>
      <translation>正在用其他数量的床位和手术间排程…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Press Try other numbers to plan this list with more and fewer beds and rooms,
and with the beds split into pre-op and recovery.
Your plan stays as it is unless you adopt a result.</source>
      <translation>点击“尝试其他数量”，用更多或更少的床位和手术间为此名单排程，
并尝试把床位分设为术前和复苏。
除非您采用某个结果，现有排程不会改变。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/widgets/difference_table.py" />
      <source>Keep mine in all red rows</source>
      <translation>红色行全部保留我的</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/widgets/difference_table.py" />
      <source>Take the other in all red rows</source>
      <translation>红色行全部采用对方的</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/widgets/difference_table.py" />
      <source>Who or what</source>
      <translation>对象</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/widgets/difference_table.py" />
      <source>Field</source>
      <translation>项目</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/widgets/difference_table.py" />
      <source>Yours</source>
      <translation>您的</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/widgets/difference_table.py" />
      <source>Result</source>
      <translation>结果</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/widgets/difference_table.py" />
      <source>Choose one</source>
      <translation>请选择一项</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/widgets/file_dialogs.py" />
      <source>{name} already exists. Replace it?</source>
      <translation>{name} 已存在。要替换吗？</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/about.py" />
      <source>Plan a day of surgery: rooms, beds, surgeons and uncertain durations.</source>
      <translation>安排一天的手术：统筹手术间、床位、医生和不确定的时长。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/about.py" />
      <source>It opens no network connection: patient data never leaves this computer.</source>
      <translation>本程序不连接网络：患者数据不会离开这台电脑。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/about.py" />
      <source>The model follows Wang Kai, Chen Xia and Chen Lijun, Operations Research and Management Science 29(11), 2020. The starter library's surgery times are computed from VitalDB (Lee et al., Scientific Data 9:279, 2022; CC BY 4.0).</source>
      <translation>模型依据 Wang Kai、Chen Xia、Chen Lijun 发表于《运筹与管理》2020 年第 29 卷第 11 期的论文。内置手术库的手术时长根据 VitalDB 计算（Lee 等，Scientific Data 9:279，2022；CC BY 4.0）。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/about.py" />
      <source>Free software under the MIT licence. Built with Python {python} and with Qt {qt}, which is used under the GNU LGPL, version 3.</source>
      <translation>本程序是采用 MIT 许可证的自由软件，基于 Python {python} 和 Qt {qt} 构建；Qt 依 GNU LGPL 第 3 版使用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/about.py" />
      <source>About SurgSched</source>
      <translation>关于 SurgSched</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/main_window.py" />
      <source>Share the &amp;hospital with a team…</source>
      <translation>与团队共享医院设置(&amp;H)…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/main_window.py" />
      <source>Set up your hospital</source>
      <translation>设置您的医院</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/main_window.py" />
      <source>The hospital's settings cannot be read</source>
      <translation>无法读取医院设置</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/main_window.py" />
      <source>This is a new day. File &gt; Open recent leads back to your saved days.</source>
      <translation>这是新的手术日。可通过“文件 &gt; 最近打开”回到已保存的手术日。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/main_window.py" />
      <source>Unsaved day</source>
      <translation>未保存的手术日</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/main_window.py" />
      <source>Autosave and your settings cannot be stored, so save your work often.</source>
      <translation>无法存储自动保存的内容和您的设置，请经常手动保存。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/main_window.py" />
      <source>SurgSched cannot write to its own folder</source>
      <translation>SurgSched 无法写入自己的文件夹</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/main_window.py" />
      <source>The change has not been shared</source>
      <translation>更改尚未共享</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Plan</source>
      <translation>排程(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Day</source>
      <translation>当日(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;About SurgSched</source>
      <translation>关于 SurgSched(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Manual</source>
      <translation>使用手册(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>{verb}: {step}</source>
      <translation>{verb}：{step}</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Appearance</source>
      <translation>外观(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Light</source>
      <translation>浅色(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/menus.py" />
      <source>&amp;Dark</source>
      <translation>深色(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>Share with a team</source>
      <translation>与团队共享</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>Colleagues who choose the same folder share one usual hospital and one procedure library. If the folder has none yet, it is given yours. Your own are kept, and come back if you stop sharing.</source>
      <translation>选择同一文件夹的同事共用一份常用医院设置和手术库。如果文件夹中还没有，就存入您的。您自己的设置会保留，停止共享后恢复使用。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>Choose a folder…</source>
      <translation>选择文件夹…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>Your usual hospital and procedure library are shared in {path}.</source>
      <translation>您的常用医院设置和手术库在 {path} 中共享。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>Your last changes have not reached it, and are lost if you leave it.</source>
      <translation>您最近的更改尚未同步，离开后将丢失。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>Go back to my own</source>
      <translation>改回我自己的设置</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>The team's folder also holds {names}. A program such as OneDrive makes such a copy when two people store at once, and the changes in it are not in use. Check the usual hospital and the library, make any missing change again, and then remove the copy.</source>
      <translation>团队文件夹中还有 {names}。两人同时保存时，OneDrive 等程序会生成这类副本，其中的更改并未生效。请检查常用医院设置和手术库，补上缺少的更改，然后删除该副本。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>{path} seems to be synchronised by a program such as OneDrive. If two people make changes there at about the same time, one person's can be lost. A folder on a network drive is safer.</source>
      <translation>{path} 似乎由 OneDrive 等程序同步。两人几乎同时更改时，其中一人的更改可能丢失。使用网络驱动器上的文件夹更安全。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>Use it anyway</source>
      <translation>仍然使用</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>New days now start from your own hospital, with {size}.</source>
      <translation>新建手术日现在使用您自己的医院设置：{size}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>{path} had no hospital, so it has been given yours.</source>
      <translation>{path} 中原本没有医院设置，已存入您的设置。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>You have joined the team in {path}.</source>
      <translation>您已加入 {path} 中的团队。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team.py" />
      <source>New days now start from the team's hospital, with {size}.</source>
      <translation>新建手术日现在使用团队的医院设置：{size}。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team_status.py" />
      <source>Using this computer's copy. A change is waiting for the team.</source>
      <translation>正在使用本机副本。有更改尚待传给团队。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team_status.py" />
      <source>Using this computer's copy of the team's hospital.</source>
      <translation>正在使用团队医院设置的本机副本。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/team_status.py" />
      <source>The team's folder holds conflicting copies.</source>
      <translation>团队文件夹中有冲突副本。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>Import a list</source>
      <translation>导入名单</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>An Excel or CSV file, just as your hospital's system exports it.</source>
      <translation>医院系统导出的 Excel 或 CSV 文件，无需修改。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>Start an empty day</source>
      <translation>新建空白手术日</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>Type the patients in, or paste them from Excel.</source>
      <translation>手工录入患者，或从 Excel 粘贴。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>From an export of past days, or three questions. An empty day follows.</source>
      <translation>导入历史手术文件，或回答三个问题，然后新建空白手术日。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>Open the example</source>
      <translation>打开示例</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>A fictional day, to see what SurgSched does.</source>
      <translation>用虚构的一天了解 SurgSched。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>Open a saved day…</source>
      <translation>打开已保存的手术日…</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/welcome.py" />
      <source>You can also drop a file here. Patient data never leaves this computer.</source>
      <translation>也可以把文件拖到这里。患者数据不会离开这台电脑。</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/workspace.py" />
      <source>During the day</source>
      <translation>当日跟踪</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/workspace.py" />
      <source>Risk</source>
      <translation>风险</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/workspace.py" />
      <source>Side &amp;pane</source>
      <translation>侧栏(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/workspace.py" />
      <source>This day cannot be planned yet</source>
      <translation>当天还无法排程</translation>
    </message>
    <message>
      <location filename="../../surgsched_gui/window/workspace.py" />
      <source>Show me</source>
      <translation>查看</translation>
    </message>
  </context>
</TS>
