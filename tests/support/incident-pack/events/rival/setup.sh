draw rival chore
git checkout -q --detach main
mark before-rival
change "$rival"
mark rival
