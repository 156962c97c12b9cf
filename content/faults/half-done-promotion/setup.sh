begin_step 1
harmless_hot_fix
end_step

begin_step 2
first_part
end_step

begin_step 3
as "$release_manager"
append "$production_folder/$settings_file" "$first"
commit "Promote $work

Ready for the next window. To be merged when it is signed off."
promoted=$(git rev-parse HEAD)
git checkout -q --detach HEAD^
second_part
followed=$(git rev-parse HEAD)
git checkout -q --detach "$promoted"
merge_into "$followed" "Merge branch 'promote-$name'"
end_step

begin_step 4
tidy_up
end_step

short_id promotion "$promoted"
short_id follow_ups "$followed"
