begin_step 1
begin_hot_fix
add_variable "$production_folder/$hot_patch" "$app" "$second_key=$stopgap"
append "$other_folder/$settings_file" "$third_key=$stopgap_2"
commit "hotfix: calm $production $app down

$lasting_key must stay: $lasting_2.
the other two values are temporary, until the team has a real fix, because
$stopgap_3. $hot_ticket."
patched=$(git rev-parse HEAD)
end_step

begin_step 2
first_part
end_step

# move_to_base APP KEY=VALUE
move_to_base() {
  local file=${app_base//APP/$1}/$settings_file
  replace "$file" "$(grep "^${2%%=*}=" "$file")" "$2"
  replace "$(folder_of "$1" "$staging")/$settings_file" "$2"$'\n' ''
}

begin_step 3
second_part
as "$release_manager"
move_to_base "$app" "$first"
move_to_base "$app" "$second"
move_to_base "$other" "$third"
commit "Promote $work

It is signed off, so its values are now the default in every environment."
promoted=$(git rev-parse HEAD)
end_step

begin_step 4
tidy_up
end_step

short_id hot_fix "$patched"
short_id roll_out "$promoted"
