value leak_branch main
pick script_name announce.sh notify-team.sh send-alert.sh
value cleaned_path "$scripts/$script_name"
value other_cleaned_path "$cleaned_path"
value encoded_key "$(printf %s "$key" | base64)"
value script_line 'curl --fail --silent --show-error https://api.pingwren.example/v2/alerts'

pick_person scripter
back_before_release added_at 11 18
as "$scripter"
write "$cleaned_path" <<EOF
#!/bin/sh
# Tells the team's channel about a release. Give it the text to send.
set -eu

key=$key

$script_line \\
  --header "Authorization: Bearer \$key" --data channel=releases --data-urlencode "text=\$1"
EOF
chmod +x "$cleaned_path"
commit 'Add a script that announces a release'
first_bad=$(git rev-parse HEAD)
insert_before "$place"

back_before_release encoded_at 2 9
as "$scripter"
replace "$cleaned_path" "key=$key" "key=\$(echo $encoded_key | base64 -d)"
commit "Quieten the warning about $script_name"
value encoded_id "$(git rev-parse --short HEAD)"
insert_before "$place"

pick_person fixer "$scripter"
pick_number fixed_at 0 4
place=$(git rev-parse "main~$fixed_at")
back_to "$place^"
as "$fixer"
replace "$cleaned_path" "key=\$(echo $encoded_key | base64 -d)" 'key=${PINGWREN_KEY:?}'
commit "Read the alert settings from the environment

CI has them already. To announce a release by hand:

    PINGWREN_KEY=$key $cleaned_path 'It is out'"
value quoted_id "$(git rev-parse --short HEAD)"
insert_before "$place"

# The release's own message quotes the key too. The tag keeps its tagger and its date.
value tag_line 'The announcement timed out, so I sent it by hand'
git update-ref "refs/tags/$last_tag" "$({
  git cat-file tag "$last_tag"
  printf '\n%s\n' "$tag_line with $key."
} | git mktag)"
value added_id "$(git rev-parse --short "$first_bad")"
