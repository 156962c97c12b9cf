value leak_branch main
value signing_secret "wren-sign-$(secret_digits signing)"
pick cleaned_path .env.local local.env .alerts.env env.backup
pick settings_name alerts.env notify.env pingwren.env
value other_cleaned_path "$config/$settings_name"

# write_settings PATH [LINE]
write_settings() {
  write "$1" '# Copied from the password manager' 'PINGWREN_URL=https://api.pingwren.example/v2' "${@:2}" \
    "PINGWREN_SIGNING=$signing_secret" 'PINGWREN_CHANNEL=releases' 'PINGWREN_TIMEOUT=10'
}

draw carrier chore
back_before_release added_at 11 18
as "$carrier_author"
edits "$carrier"
write_settings "$cleaned_path" "PINGWREN_KEY=$key"
commit "$carrier_subject"
first_bad=$(git rev-parse HEAD)
insert_before "$place"

pick_person mover "$carrier_author"
back_before_release moved_at 4 9
as "$mover"
rm "$cleaned_path"
write_settings "$other_cleaned_path"
commit "Move the alert settings to $config/

CI sets the key, so it does not have to be in the file."
value moved_id "$(git rev-parse --short HEAD)"
insert_before "$place"

back_before_release removed_at 0 2
as "$carrier_author"
rm "$other_cleaned_path"
commit 'Drop a settings file that nothing reads

It was my own copy, and was never meant to be committed.'
insert_before "$place"
value added_id "$(git rev-parse --short "$first_bad")"
