while_resolving() {
  value old_value "$(value_in "$capacity_file" "$capacity_key")"
  replace "$capacity_file" "$capacity_key=$old_value"$'\n' ''
}

fill_window

value bad_value "$(value_in "${app_base//APP/$capacity_app}/$settings_file" "$capacity_key")"
value bad_commit "${merge_commit:0:7}"

harmful="$capacity_app $capacity_key=$bad_value"
value restored "$capacity_app $capacity_key=$old_value"
value siblings "$capacity_app $merged_setting"
value rollback "echo $capacity_key=$old_value >> $capacity_file"
