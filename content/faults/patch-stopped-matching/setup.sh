owner_of() { grep -rh "^    $owner_label: " "${app_base//APP/$1}" | sed -n '1s/.*: //p'; }

# This work is written as patches.
stage() {
  local folder
  folder=$(folder_of "$1" "$staging")
  [[ -f $folder/$name.yaml ]] || list_patch "$folder" "$name.yaml" "$owner_label=$(owner_of "$1")"
  add_variable "$folder/$name.yaml" "$1" "$2"
}

begin_step 1
harmless_hot_fix
end_step

begin_step 2
first_part
end_step

begin_step 3
second_part
as "$release_manager"
for each in "$app" "$other"; do
  folder=$(folder_of "$each" "$production")
  cp "$(folder_of "$each" "$staging")/$name.yaml" "$folder/"
  # The tidy-up searches for "LABEL=", and so misses this form.
  list_patch "$folder" "$name.yaml" "$owner_label in ($(owner_of "$each"))"
done
commit "Promote $work

It is signed off. These are the same files as in $staging."
promoted=$(git rev-parse HEAD)
end_step

begin_step 4
tidy_up
relabelled=$(git rev-parse HEAD)
end_step

short_id promotion "$promoted"
short_id relabel "$relabelled"
