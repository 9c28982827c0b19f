<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
  <context>
    <name>SurgSched</name>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Surgery started at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Surgery is fixed at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Called no earlier than if all goes quickly: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Nothing holds this patient back; planning again may bring them forward.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Goes to surgery as soon as pre-op is over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Cannot start before {time}, their earliest time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Can be called now.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Starts as soon as the day begins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>{unit} is not available before {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>No pre-op bed before {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>No recovery bed before {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Waits for {unit}, in {room} until {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>Waits for {unit}, used by {other} until {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>{reason}, then {turnover} of turnover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/explain.py" />
      <source>{reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>This plan is optimal: no plan gets patients out earlier on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>No plan can be more than {n} minute a patient better than this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/figures.py" />
      <source>No plan can be more than {n} minutes a patient better than this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk.py" />
      <source>The number of runs must be between 1 and {most}, not {runs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk.py" />
      <source>The plan has no patients to simulate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Surgery ends at {likely}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Surgery likely ends at {likely}; on 8 days in 10, between {low} and {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Chance of overtime: {chance}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>The last patient likely leaves recovery at {likely} ({range}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>No room is held for lack of a recovery bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>On {chance} of days, rooms are held for lack of a bed, {minutes} in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>No patient waits once called.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Patients wait {mean} on average; {share} wait over {long}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>No patient needs a bed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Bed demand peaks near {time}: likely {likely}, up to {high}, with {beds} open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>{minutes} more overtime</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>the day ends {minutes} later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>If pre-op runs long, {effect}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>If surgery runs long, {effect}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>If recovery runs long, {effect}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/risk_words.py" />
      <source>Every duration is a single figure, so no risk can show. Give shortest and longest times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_days.py" />
      <source>Extra room {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_days.py" />
      <source>Extra bed {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Today's rooms and beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{n} bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{n} beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{n} room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{n} rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{total} ({count} fewer)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{total} ({count} more)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>All beds shared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Split: {preop} pre-op, {rest} recovery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>A colleague for {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>One more {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Not possible. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Closes {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>With the hours and patients allowed in {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>With the hours and use of {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>patients out {minutes} earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>patients out {minutes} later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{minutes} less overtime</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{first}, {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>no difference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Stopped early: these are the options tried so far.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Neither beds nor rooms limit today: more of them would make little difference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Beds limit today. With {n} more bed: {gain}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Beds limit today. With {n} more beds: {gain}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Rooms limit today. With {n} more room: {gain}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Rooms limit today. With {n} more rooms: {gain}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{name} limits today. With a colleague: {gain}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>{name} limits today. With one more: {gain}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>More beds still help at {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Beyond {n} bed, more do not help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Beyond {n} beds, more do not help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>More rooms still help at {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Beyond {n} room, more do not help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Beyond {n} rooms, more do not help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>These beds cannot be split into pre-op and recovery, only shared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Sharing the beds gains little over {preop} for pre-op and {recovery} for recovery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/analysis/what_if_words.py" />
      <source>Shared beds beat the best split ({preop} pre-op, {recovery} recovery): {gain}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/actuals.py" />
      <source>{id}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/actuals.py" />
      <source>{first} and {second} are both recorded with {unit} at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/actuals.py" />
      <source>{stage} ends before it starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/actuals.py" />
      <source>{stage} starts before {other} is over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/actuals.py" />
      <source>{stage} has a time that is still to come.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>added in {room} at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>taken out of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Mean finish unchanged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Mean finish {time} later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>Mean finish {time} earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>overtime {time} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>overtime {time} less</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{n} case changes room or time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{n} cases change room or time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{time} later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>{time} earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>pre-op in {bed}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/changes.py" />
      <source>recovery in {bed}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>The surgery of {id} has already started.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>No room is named {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>{id} is locked to {room}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>{id} may only use {rooms}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>{room} is closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>{id} is fixed at {time} and cannot start then here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>This would delay {id}, fixed at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>This would delay a case with a fixed time in another room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/editing/moves.py" />
      <source>The patients already under way leave no bed for this order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>{path} is a folder, not a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>The file {path} was not found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>{path} cannot be read: another program has locked it, or you lack permission.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>{path} cannot be read: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>{path} is too large: the limit is {limit} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>{path} was not saved. {cause} Any earlier version of the file is unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>The disk is full: free some space or save elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>It is open in another program, such as Excel: close it there and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>The file or its folder is read-only: save it elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>The folder does not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/atomic.py" />
      <source>The system reports: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>{stage} duration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>{stage} start time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>{stage} end time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>First name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Procedure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Surgeon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>{stage}: {scenario}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Booked room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Allowed rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Equipment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Earliest time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Priority</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Locked room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Fixed time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Emergency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/case_headers.py" />
      <source>Estimated stages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/dates.py" />
      <source>“{text}” is not a date or time. Write 2030-01-31 or 07:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/dates.py" />
      <source>“{text}” is not a date. Write 2030-01-31.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/dates.py" />
      <source>The clock time is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/day_file.py" />
      <source>Give either the numbers of rooms and beds or a resources file, not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/day_file.py" />
      <source>Give the numbers of rooms and beds, or a resources file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/day_file.py" />
      <source>The number of rooms must be from 1 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/day_file.py" />
      <source>The number of beds must be from 0 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/encodings.py" />
      <source>Simplified Chinese (GBK)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/encodings.py" />
      <source>Western European (Windows-1252)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/encodings.py" />
      <source>Traditional Chinese (Big5)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/encodings.py" />
      <source>Central European (Windows-1250)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/encodings.py" />
      <source>Cyrillic (Windows-1251)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/encodings.py" />
      <source>Japanese (Shift JIS)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/encodings.py" />
      <source>Korean (Windows-949)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/encodings.py" />
      <source>No encoding is named {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/export.py" />
      <source>Resources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/export.py" />
      <source>Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/export.py" />
      <source>No stage has a recorded start and end yet, so there is no history.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/export.py" />
      <source>History</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/export.py" />
      <source>Patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/export.py" />
      <source>Beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/export.py" />
      <source>Overtime</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/layout.py" />
      <source>The file holds no rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/layout.py" />
      <source>No sheet is named {name}. There are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/layout.py" />
      <source>No field is named {name}. There are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/layout.py" />
      <source>No column is named {name}. There are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/list_dates.py" />
      <source>The file has no dates, so all its rows are taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/list_dates.py" />
      <source>The date is not set: {text} is no full date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/list_dates.py" />
      <source>In {text}, is the day or the month first? Choose the order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/list_dates.py" />
      <source>The date is not set: {text} could have the day or the month first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/list_dates.py" />
      <source>{text} is read as {date}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/list_dates.py" />
      <source>No row is dated {date}. Choose another date, such as: {dates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/list_dates.py" />
      <source>The file holds {count} days, from {first} to {last}. Choose a date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/list_dates.py" />
      <source>Taken for this day though they have no date: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>{stage} is estimated from the procedure library for {n} patient.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>{stage} is estimated from the procedure library for {n} patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>{stage} is estimated at the default, {minutes} min, for {n} patient.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>{stage} is estimated at the default, {minutes} min, for {n} patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>These statuses are taken as listed: {words}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>No surgery duration is given, and the library lacks “{procedure}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>No surgery duration is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>{stage} runs from {start} to {end}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>A spreadsheet has rounded the id to {text}. Format ids as text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patient_rows.py" />
      <source>The cell holds the spreadsheet error {text}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patients.py" />
      <source>The list has no patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patients.py" />
      <source>Durations given as one number have no spread.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patients.py" />
      <source>The rooms in the file are not kept: any room may be used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patients.py" />
      <source>The id {id} is on the list already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patients.py" />
      <source>There is no id column, so the patients are numbered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/patients.py" />
      <source>There are too many patients: the limit is {limit:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/project_file.py" />
      <source>{path} is damaged: its plan breaks a rule. {rule}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>The column {name} ({label}) is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>Left out as totals or remarks: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>The row has more cells than the header. Is a separator inside a value?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>A stray quotation mark has joined this row to the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>The formula has no value yet. Open the file in Excel and save it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>Some letters cannot be read. Try another encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>Columns not used: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>Skipped. {fault}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>Read as {encoding}. If names look wrong, choose another encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>Read the sheet {name}, one of {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>row {rows}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/reading.py" />
      <source>rows {rows}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>Count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>Until</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>Turnover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>Bed use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>Closed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>The table has no rooms, beds, surgeons or equipment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>There are too many resources: the limit is {limit:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/resources.py" />
      <source>The kind is missing: room, bed, surgeon or equipment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/source.py" />
      <source>This is an old (.xls) or password-protected workbook. In Excel, save it as .xlsx without a password, or copy the rows and paste them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/source.py" />
      <source>The file is not a table. Save the list as CSV or as .xlsx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/source.py" />
      <source>A quotation mark opens a cell here and is never closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/source.py" />
      <source>A cell is too long, or its quotation mark is never closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/source.py" />
      <source>The text is not in the encoding {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/stored.py" />
      <source>line {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/stored.py" />
      <source>{path} was saved by a newer version of SurgSched. Update the program to open it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/stored.py" />
      <source>{path} is damaged, or is not this kind of SurgSched file (at {place}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/table.py" />
      <source>The table is too large: the limits are {rows:,} rows, {columns:,} columns and {cells:,} cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/units.py" />
      <source>{names}: read as spreadsheet times, that is, parts of a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/units.py" />
      <source>{names}: read as hours. If they are minutes, choose that unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/units.py" />
      <source>{names}: read as minutes. If they are hours, choose that unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/values.py" />
      <source>“{text}” is not a whole number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/values.py" />
      <source>“{text}” is neither yes nor no.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/values.py" />
      <source>The duration is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/values.py" />
      <source>“{text}” could mean about one minute or over a thousand. Write it without the sign.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/values.py" />
      <source>“{text}” is not a duration. Write minutes (90), or hours and minutes (1:30).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/values.py" />
      <source>A duration cannot be negative ({text}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/values.py" />
      <source>“{text}” is not a clock time. Write 07:30 or 1:30 pm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/words.py" />
      <source>“{text}” is none of: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/workbook.py" />
      <source>The workbook is too large: it unpacks to {size:,} MB. Save only the sheet that you need, as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/workbook.py" />
      <source>The file is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/files/writing.py" />
      <source>{path} was not saved: the name must end in .csv or .xlsx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/history.py" />
      <source>Cases learnt from: {cases:,}. Procedures: {procedures:,}. Rows set aside: {rows:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/history.py" />
      <source>The file has no cases.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/history.py" />
      <source>The procedure is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/history.py" />
      <source>No stage has a duration, or both a start and an end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/history.py" />
      <source>{stage} is taken from {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/history.py" />
      <source>Left out as cancelled or on hold: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/history.py" />
      <source>The end is before the start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/library.py" />
      <source>Starter library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/library.py" />
      <source>Your history</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/library.py" />
      <source>Typed in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/library_file.py" />
      <source>Procedures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/learning/library_file.py" />
      <source>{path} is not a procedure library: it needs the columns {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/clock.py" />
      <source>{minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/clock.py" />
      <source>{hours} h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/clock.py" />
      <source>{hours} h {minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/faults.py" />
      <source>Row {row}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/faults.py" />
      <source>Row {row}, column {column}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/faults.py" />
      <source>And {n} more problem.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/faults.py" />
      <source>And {n} more problems.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/fuzzy.py" />
      <source>Shortest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/fuzzy.py" />
      <source>Likely</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/fuzzy.py" />
      <source>Longest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Pre-op</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Surgery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Recovery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Listed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>On hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/patient.py" />
      <source>Cancelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Pre-op and recovery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Pre-op only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/resource.py" />
      <source>Recovery only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Patients out early</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Finish on time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Quick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>Thorough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/settings.py" />
      <source>{name} must be between {least} and {most}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>A patient has no id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>The id {id} is used more than once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{stage} cannot be negative ({n} min).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{stage} of {n} min is over 24 hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{stage}: shortest ({n}) is above likely ({likely}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{stage}: longest ({n}) is below likely ({likely}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>Surgery must take at least a minute.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>resources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>There are {count:,} {what}; the limit is {limit:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>Turnover must be between 0 minutes and 24 hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>Priority must be a whole number from 1 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>A cell can hold at most {most} names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>No equipment is named {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{name}: the count must be from 1 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>A resource has no name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>{name}: a name cannot contain the sign |.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/model/validation.py" />
      <source>The name {name} is used more than once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/clashes.py" />
      <source>the other fixed times leave no room and beds that are free in all three scenarios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/clashes.py" />
      <source>{id} is fixed at {time}, but {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/clashes.py" />
      <source>{unit} is not available before {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/clashes.py" />
      <source>every allowed room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/clashes.py" />
      <source>every {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/clashes.py" />
      <source>every pre-op bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/clashes.py" />
      <source>every recovery bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/clashes.py" />
      <source>{what} is then taken by the fixed time of {others}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>The patient list is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>Every patient is on hold or cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>There are no operating rooms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>No bed can be used for recovery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>No bed can be used for pre-op.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>The only bed cannot be turned over between pre-op and recovery in time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>Every allowed room is closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>Locked to {room}, which is closed or not allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>{name} is not available today.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>Needs {wanted} of {name} at once, but there are only {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../solver/search/obstacles.py" />
      <source>Fixed at {time}, but pre-op cannot be over before {first}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/about.py" />
      <source>Plan a day of surgery: rooms, beds, surgeons and uncertain durations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/about.py" />
      <source>It opens no network connection: patient data never leaves this computer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/about.py" />
      <source>The model follows Wang Kai, Chen Xia and Chen Lijun, Operations Research and Management Science 29(11), 2020. The starter library's surgery times are computed from VitalDB (Lee et al., Scientific Data 9:279, 2022; CC BY 4.0).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/about.py" />
      <source>Free software under the MIT licence. Built with Python {python} and with Qt {qt}, which is used under the GNU LGPL, version 3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/about.py" />
      <source>About SurgSched</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/about.py" />
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Compare algorithms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Algorithms run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Run again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>This day cannot be planned. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>{seconds} (stopped)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>The score weighs the shortest, likely and longest day 1 : 2 : 1; lower is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>With the goal Finish on time, overtime counts before the score.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>No plan can score below {bound:.1f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Algorithm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Score</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Above best</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Plans tried</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>Results by algorithm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>shortest surgery first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>genetic algorithm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>with neighbourhood search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>the paper's adaptive hybrid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/dialog.py" />
      <source>SurgSched's own search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/race_plot.py" />
      <source>Score of each algorithm against the time searched</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/race_plot.py" />
      <source>Score: mean finish in minutes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/compare/race_plot.py" />
      <source>Lower bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/file_dialogs.py" />
      <source>{name} already exists. Replace it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/file_dialogs.py" />
      <source>Replace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/axes.py" />
      <source>Rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/axes.py" />
      <source>Surgeons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move to the room above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move to the room below</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Move to room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Lock the room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Fix the time…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Free the time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Put on hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Patients on hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Unlock the room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Put back in the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>{id} is already first in {room}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>{id} is already last in {room}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>There is no room further that way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Put back {patient}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>The surgery of {id} is to start at:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/case_actions.py" />
      <source>Fix the time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>The day if every stage takes its shortest time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>The day if every stage takes its likely time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>The day if every stage takes its longest time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Ranges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Shade how early or late each stage may be</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Colour by surgeon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Give each surgeon a colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Surgeon lanes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Show each surgeon's day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Zoom out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Zoom in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/controls.py" />
      <source>Fit the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Closed for the rest of the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Open {period}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Open from {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Turnover {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>{time}: {n} of {beds} beds in use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Start range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>End range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>no bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Then waits here for {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Leaves {time} after closing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Priority {priority}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>In use for {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/descriptions.py" />
      <source>Overtime {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/drag.py" />
      <source>Drop a case on a room. Its beds are chosen for you.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/drag.py" />
      <source>Drag to another room, or past another case. Esc cancels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>Cases can be moved once planning has ended.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>The plan is out of date. Bring it up to date before you move a case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} moved to {room} at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>Move {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} may change rooms again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} stays in {room}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} may change times again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} is fixed at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} is on hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/editor.py" />
      <source>{id} is back in the plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>Plan the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>No patients yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>Import today's list, paste it from Excel, or add patients under Patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>Nobody to plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>No rooms yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>Add your operating rooms under Rooms and beds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>{n} patient to plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>{n} patients to plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/empty_state.py" />
      <source>The chart will show every room and bed through the day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>and {n} more surgeon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>and {n} more surgeons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>No surgeon given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Start range above, end below</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Each triangle runs from the time if all stages are shortest to the time if all are longest. Its tip is at the likely time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Cleaning and setting up after each use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Use after the closing time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>All beds taken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>The stage is over, and the patient waits there for the next one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend.py" />
      <source>Waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/legend_bar.py" />
      <source>Legend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/look.py" />
      <source>Beds in use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/look.py" />
      <source>peak {peak}/{beds}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Finished</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Under way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Room locked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/marks.py" />
      <source>Time fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/overlays.py" />
      <source>Now {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/panel.py" />
      <source>Out of date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/pointer.py" />
      <source>To move a case, drag its bar in the room. The other bars follow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/pointer.py" />
      <source>The surgery of {id} has begun, so it cannot be moved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/time_dialog.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/view.py" />
      <source>Scroll through the lanes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/view.py" />
      <source>Scroll through the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/gantt/view.py" />
      <source>Chart of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/hospital_store.py" />
      <source>The file is kept as {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>&amp;Import patients…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Import &amp;rooms and beds…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Paste a &amp;list from Excel…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Import patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Import rooms and beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>First select the rows in Excel, with their header, and copy them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/actions.py" />
      <source>Paste a list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Dates are written</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Day to import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Durations are in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Header row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Choose a day…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Choose…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Minutes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Day first: 31/01</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>Month first: 01/31</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>ddd d MMM yyyy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>{date} ({n} case)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/choices.py" />
      <source>{date} ({n} cases)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>(not used)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>Column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>Read as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/column_list.py" />
      <source>Read the column {name} as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>pasted rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{title}: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>&amp;Leave out this row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>&amp;Leave out these {n} rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{n} row has a problem. Type over the red cell, or leave the row out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{n} rows have problems. Type over the red cells, or leave the rows out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>The file cannot be read yet. Check the choices and the columns above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>There is nothing to import.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{n} row is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>{n} rows are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>No problems found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>The file's cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Preview</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Reading…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>The file cannot be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/dialog.py" />
      <source>Reading row {row:,}…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/examiner.py" />
      <source>Reading was stopped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/file_model.py" />
      <source>Take</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>Put the usual &amp;spread around single durations, so that the risk can be shown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>&amp;Keep each patient in the room that is booked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>&amp;Replace the {n} patient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>&amp;Replace the {n} patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>&amp;Add to the list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>The rows have no header: check each column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>These cases are dated {date}, but the list {today}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>Import {n} patient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>Import {n} patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>Choose the day to import, at the top.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>Add the r&amp;ooms that the list names and the day lacks: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/list_dialog.py" />
      <source>Add the &amp;equipment that the day lacks, one of each: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/preview.py" />
      <source>Estimated, not given in the file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/preview.py" />
      <source>Earliest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/preview.py" />
      <source>Yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/preview.py" />
      <source>Cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/preview.py" />
      <source>{stage} (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/problem_list.py" />
      <source>Problems and notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>&amp;Replace the rooms and beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>&amp;Add to them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>Import {n} row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/importing/resource_dialog.py" />
      <source>Import {n} rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/language.py" />
      <source>As the &amp;system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/language.py" />
      <source>&amp;Language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/language.py" />
      <source>This computer has no Chinese font. Install one, then restart SurgSched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/language.py" />
      <source>Language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>&amp;Procedure library…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>&amp;Learn durations from past cases…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Put a &amp;spread around single durations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/actions.py" />
      <source>Put a spread around durations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Procedure library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Find a procedure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Discard the changes to the library?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Discard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Learn from past cases…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Import…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>&amp;Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Times are minutes. Those in italics are assumptions. The starter library's surgery times are one hospital's anaesthesia times (VitalDB, Lee et al. 2022, CC BY 4.0): learn from your own cases to replace them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Import a library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Export the library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/editor.py" />
      <source>Excel workbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Learn durations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>{n} entry in the library will take the new figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>{n} entries in the library will take the new figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Add to the library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/learn_dialog.py" />
      <source>Learn durations from past cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>Source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>An assumption: no cases stand behind it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>From {n} case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>From {n} cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>Any other procedure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>Default</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/library/model.py" />
      <source>{name} is in the library more than once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Set the time now…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Add an emergency…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Emergency…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Close a room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Re-plan the rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Take the past as planned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Re-plan after each entry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Export actual times as history…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Stop following the day…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>What time is it now?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Set the time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Add the emergency {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Export actual times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Actual times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Saved {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Stop following the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>What should become of the times recorded up to {time}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Keep them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Remove them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Reopen {room}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/actions.py" />
      <source>Close {room}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/change_list.py" />
      <source>Changes to the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/change_list.py" />
      <source>The rest cannot be re-planned. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/change_list.py" />
      <source>Changes to the plan are listed here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>Add an emergency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>0 means that no bed is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>The patient takes the first suitable room, ahead of all who have not started.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/emergency_dialog.py" />
      <source>Add the emergency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>Set the time to {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>The plan already fits all that has been entered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>{stage} has not started after all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/follower.py" />
      <source>{entry}. {cost}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>The time now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>+{minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>Move the time now on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>Take the computer's time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>Now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>More</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/panel.py" />
      <source>Type the time now, such as 10:40.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>{stage} ended at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>{stage} started at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>End</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Times in brackets are planned. Type what really happened over them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Select a patient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Record the next step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Restore the case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Cancel the case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Restore {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_card.py" />
      <source>Cancel {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Not planned yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>{stage} until {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Waiting until {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Due at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Patient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/patient_list.py" />
      <source>Where each patient is now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/records.py" />
      <source>{time} is still to come. Move the time now on first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/records.py" />
      <source>{stage} has not started. Enter its start first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{stage}: place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{stage}: start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{stage}: end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{stage}: running late</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>Still running, and expected to take this much longer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} has not started</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} started at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} is still running</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} runs until {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} ended at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/stage_row.py" />
      <source>{id}: {stage} in {place}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>Follow the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>Enter what goes differently from the plan: a late case, a cancellation, a closed room, an emergency. The rest is re-planned with few changes, and they are listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>Keep the plan true as the day goes on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>When the time moves on, all that was due by then is recorded as having happened. You enter only what went differently.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/live/start_page.py" />
      <source>Plan the day first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/main_window.py" />
      <source>The hospital's settings cannot be read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/main_window.py" />
      <source>Unsaved day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/main_window.py" />
      <source>Autosave and your settings cannot be stored, so save your work often.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/main_window.py" />
      <source>SurgSched cannot write to its own folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/manual.py" />
      <source>SurgSched manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;About SurgSched</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>{verb}: {step}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Appearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Light</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/menus.py" />
      <source>&amp;Dark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/messages.py" />
      <source>OK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Advanced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>All cores</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Algorithm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Threads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Time &amp;limit, seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>With no time limit, the same day and seed give the same plan from scratch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Compare algorithms…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>&amp;Defaults</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Genetic algorithms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Generations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Crossover rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Mutation rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Neighbourhood searches a generation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Failures that end a search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Least roulette weight, ε</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>Automatic (recommended)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>HGA-AVNS: genetic, with adaptive neighbourhoods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>GA-VNS: genetic, with neighbourhoods in turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>GA: genetic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/advanced.py" />
      <source>SST: shortest surgery first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>The earliest mean finish.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>The least room overtime, then the earliest mean finish.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>About a second for 40 patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>About five seconds for 40 patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>About half a minute for 40 patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>&amp;Advanced…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>Goal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>Search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>{seconds:g} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/controls.py" />
      <source>Not set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>{minutes:+d} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>best</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>Mean finish of the best plan against the time searched</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>The last search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>Mean finish, against the best plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>Time searched</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>Best plan so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>No plan can be better than this</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/convergence.py" />
      <source>{count:,} plans were tried in {seconds:.1f} seconds. The mean finish here weighs the shortest, likely and longest day 1 : 2 : 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>&amp;Plan the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>Plan from &amp;scratch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>&amp;Fit changes in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>Keep the plan, and move as few patients as possible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>S&amp;top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>Stop searching, and keep the best plan so far (Esc).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>Fit changes in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>The day changed during the search, so your own plan is kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/planner.py" />
      <source>No better plan was found, so the plan stays as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>Progress of the search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>How the mean finish improved. No plan can go below the dotted line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>Planning the day…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>Best so far: mean finish {time}, overtime {overtime}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/planning/progress_strip.py" />
      <source>about {time} left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>&amp;Print…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>Plan as PDF…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>Chart as PNG…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>The day was edited after this plan was made. Bring the plan up to date first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/actions.py" />
      <source>Print the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/chart_pages.py" />
      <source>The chart shows the day if every stage takes its shortest time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/chart_pages.py" />
      <source>The chart shows the day if every stage takes its longest time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Operating plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Operating plan for {date}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>{n} patient.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>{n} patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Last patient out: likely {time}, range {range}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Likely room overtime: {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>As it stood at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>On hold: {ids}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Likely time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Stage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>to {room}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>from {room}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Arrive by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Likely pre-op</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Pre-op bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Likely surgery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Likely out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>The earliest that each patient may be called, if the cases before them are short.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Arrival times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Not in the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Recovery bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>Notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>{n} case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/lists.py" />
      <source>{n} cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/picture.py" />
      <source>There is not enough memory to make the picture.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Room lists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Bed list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>A page for each room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Patients' names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Print…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Save as PDF…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Save chart as PNG…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Include</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>{n} page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>{n} pages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Save as PDF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>PDF document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>Save as PNG</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>PNG picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/preview.py" />
      <source>The plan was sent to the printer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/report.py" />
      <source>{title} · printed {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/report.py" />
      <source>Page {page} of {pages}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/report.py" />
      <source>The pages were not printed. Check the printer, or save a PDF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/report.py" />
      <source>Risk, from simulating the day: {risk}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/printing/tables.py" />
      <source>continued</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>Select a patient to see why they start when they do, or drag them elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>{id} is not in the plan: {status}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/explanation.py" />
      <source>{id}, {room} at {time}. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>no range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>{least} to {most}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Mean finish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>When a patient leaves recovery, on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Last patient out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>When the last one leaves recovery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Room overtime</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Time past closing, over all rooms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Room utilisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Surgery as a share of the time that the rooms are open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>Peak beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>The most beds that are in use at once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>{used} of {beds}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/headline.py" />
      <source>no closing times set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>The &amp;last search…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Plan again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>The day has changed, so this plan is out of date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>This plan was made for the other goal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>This day has {rooms} and {beds}. Change them under Rooms and beds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/notice.py" />
      <source>Each figure's range runs from the shortest to the longest durations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Durations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Plan table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Press Plan the day to fill this table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Overtime in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>Closes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/results/plan_table.py" />
      <source>When each stage starts, if durations are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/bed_plot.py" />
      <source>Beds needed through the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/bed_plot.py" />
      <source>Beds open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>The plan is out of date. Plan the day again to see its risk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Plan the day, and this tab shows how likely it is to hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Playing the day out thousands of times…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Adds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Cases to watch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>No single case stands out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Beds needed: likely, and on 8 days in 10</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>From {runs:,} simulated days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Cases to watch: more overtime if they run long</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/panel.py" />
      <source>Cases to watch: a later end if they run long</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>Likely end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>8 days in 10</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>Held for a bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>Risk by room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>The dot is the likely end, and the bar holds 8 days in 10.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>Set a closing time under Rooms and beds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>The line is closing time, {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>On {chance} of days, and then for {minutes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/risk/room_table.py" />
      <source>{chance}, for {minutes}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>&amp;Plan, for Excel…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Patient &amp;list…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>&amp;Rooms and beds…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Rooms and beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>&amp;Actual times…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>The day has changed since this plan was made.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Export the old plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Nothing was exported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/exports.py" />
      <source>Exported to {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>&amp;New day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>&amp;Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Open the e&amp;xample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Save &amp;as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Open &amp;recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>The file cannot be opened</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>{name} has been changed elsewhere since you opened it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Overwrite it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Save as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>This day has changes that are not saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Save the changes?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>SurgSched closed unexpectedly. Unsaved work on {name} was kept at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>a new day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Recover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Recover your work?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>The work cannot be recovered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>The day was not saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>Nothing yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/project_files.py" />
      <source>SurgSched day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>Your work is safe. Save it, then restart SurgSched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>Save your work now, then restart SurgSched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>A report with no patient data is in {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>Something went wrong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/saving/safety_net.py" />
      <source>The last step failed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/column.py" />
      <source>Choose one of: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/day_model.py" />
      <source>Edit {column}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/day_model.py" />
      <source>{cause} The cell is unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/day_model.py" />
      <source>The limit is {most:,} rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/duration_box.py" />
      <source>Select a patient to see the range of each duration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/duration_box.py" />
      <source>estimated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/fault_bar.py" />
      <source>Show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/fault_bar.py" />
      <source>Next of {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/grid.py" />
      <source>&amp;Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Each patient needs their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>A procedure from the library fills in the durations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Join several names with |.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The patient's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The allowed rooms, joined by |. Empty: any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Pre-op starts no earlier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>A patient of priority 3 counts three times in the mean finish.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Only listed patients are planned.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>Planning keeps the patient in this room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>When surgery must start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>In minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_columns.py" />
      <source>The likely minutes. Type one number and the range follows it, or shortest, likely and longest: 60 90 140.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_model.py" />
      <source>Estimated from the library or your defaults. Type over it if you know.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_model.py" />
      <source>Locked to {room}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_model.py" />
      <source>Fixed at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Filter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Filter the patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>&amp;Add a patient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>F&amp;ind a patient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Put on &amp;hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>U&amp;nlock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>&amp;Wide list, with all durations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Add a patient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Put back on the list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Unlock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>Put &amp;back on the list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>No patient matches the filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/patient_panel.py" />
      <source>No patients yet.

Import a list, paste rows from Excel, or press Add.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>OR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Room turnover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Rooms close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Closed today.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Follows the room turnover above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>The count must be from 1 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Patients and the plan follow a change of name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>A surgeon needs a row only to set their hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>It is not used earlier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Later use counts as overtime.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>The minutes that it stays blocked after each use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>How many of these there are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_model.py" />
      <source>Beds that serve both stages are used best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Rooms, beds, surgeons and equipment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Set the number of rooms and beds above, or import them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Sets Until for every room. Later surgery is overtime.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Cleaning and set-up of a room. A room can have its own below.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Start new days with these</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>While this is ticked, changes here are kept for later days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Use my usual ones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Day starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Add a resource</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Number of rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Number of beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>Day's start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>varies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/resource_panel.py" />
      <source>not set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Cu&amp;t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>&amp;Paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>&amp;Fill down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>D&amp;uplicate rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>&amp;Delete rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Nothing was pasted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Import as a list…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>The copied cells reach past the last column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Clear cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Fill down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Duplicate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/tables/sheet.py" />
      <source>Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/welcome.py" />
      <source>Import a list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/welcome.py" />
      <source>An Excel or CSV file, just as your hospital's system exports it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/welcome.py" />
      <source>Start an empty day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/welcome.py" />
      <source>Type the patients in, or paste them from Excel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/welcome.py" />
      <source>Open the example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/welcome.py" />
      <source>A fictional day, to see what SurgSched does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/welcome.py" />
      <source>Open a saved day…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/welcome.py" />
      <source>You can also drop a file here. Patient data never leaves this computer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>What if</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Options</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Adopt this plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Take over the plan and its rooms and beds. Undo takes it back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>In brackets: minutes against the current plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>This is the current plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>Against the current plan: {difference}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/findings.py" />
      <source>not possible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>Mean finish against the number of beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>Overtime against the number of beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>Mean finish against the number of rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>Overtime against the number of rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>Overtime, hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/ladder_plot.py" />
      <source>today</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Options tried</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Adopt {option}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Try other numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Try again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Would another bed or room help?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Planning the list with other beds and rooms…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/what_if/panel.py" />
      <source>Press Try other numbers to plan this list with more and fewer beds and rooms,
and with the beds split into pre-op and recovery.
Your plan stays as it is unless you adopt a result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/workspace.py" />
      <source>During the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/workspace.py" />
      <source>Risk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/workspace.py" />
      <source>Side &amp;pane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/workspace.py" />
      <source>This day cannot be planned yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../surgsched_gui/workspace.py" />
      <source>Show me</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
