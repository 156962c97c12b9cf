draw bug regression
pick_commit place 0 100
back_to "$place^"
change "$bug"
insert_before "$place"
