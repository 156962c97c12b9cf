fill_window

pick bad_key $(cut -d ' ' -f 1 <<<"$defaults")
read -r _ old new <<<"$(grep "^$bad_key " <<<"$defaults")"
value old_value "$old"
value bad_value "$new"
value production_settings "${environment_settings//ENV/$production}"
value bad_commit "${defaults_commit:0:7}"

for_every_app() { for each in $apps; do sed "s/^/$each /" <<<"$1"; done; }

harmful=$(for_every_app "$bad_key=$new")
value restored "$(for_every_app "$bad_key=$old")"
value siblings "$(for_every_app "$(awk -v bad="$bad_key" 'NF && $1 != bad { print $1 "=" $3 }' <<<"$defaults")")"
value rollback "echo $bad_key=$old >> $production_settings"
