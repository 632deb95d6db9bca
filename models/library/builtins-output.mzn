% Text and pictures. What is only shown may mix units.

function string: show($T: x) :: relates_no_units;
function string: showDzn($T: x) :: relates_no_units;
function string: showJSON($T: x) :: relates_no_units;
function string: format($T: x) :: relates_no_units;
function string: show(array[$X] of $T: x) :: relates_no_units;
function string: showDzn(array[$X] of $T: x) :: relates_no_units;
function string: showJSON(array[$X] of $T: x) :: relates_no_units;
function string: format(array[$X] of $T: x) :: relates_no_units;
function string: show2d(array[$X] of $T: x) :: relates_no_units;
function string: show3d(array[$X] of $T: x) :: relates_no_units;
function string: show_index_sets(array[$X] of $T: x) :: relates_no_units;
function string: show_array2d_bool(array[$X] of $T: x) :: relates_no_units;
function string: format(int: w, $T: x) :: relates_no_units;
function string: format(int: w, array[$X] of $T: x) :: relates_no_units;
function string: format(int: w, int: p, $T: x) :: relates_no_units;
function string: format(int: w, int: p, array[$X] of $T: x) :: relates_no_units;
function string: show_int(int: w, int: x) :: relates_no_units;
function string: show_float(int: w, int: p, float: x) :: relates_no_units;
function string: show_indexed(array[int] of string: idx, array[int] of string: x)
    :: relates_no_units;
function string: show2d_indexed(array[int] of string: row_hdr, array[int] of string: col_hdr,
    array[int, int] of string: vs) :: relates_no_units;
function string: show_gantt(array[int] of int: start, array[int] of int: dur) :: relates_no_units;
function string: show_gantt(array[int] of int: start, array[int] of int: dur,
    array[int] of string: name) :: relates_no_units;
function string: format_justify_string(int: w, string: x) :: relates_no_units;
function string: format_justify_string(int: w, int: p, string: x) :: relates_no_units;
function string: mzn_version_to_string(int: v) :: relates_no_units;

function int: string_length(string: s) :: relates_no_units;
function array[int] of string: string_split(string: s, string: sep) :: relates_no_units;
function string: concat(array[$X] of string: s) :: relates_no_units;
function string: join(string: d, array[$X] of string: s) :: relates_no_units;
function string: showDznId(string: x) :: relates_no_units;
function string: json_array(array[int] of string: arr) :: relates_no_units;
function string: json_object(array[int, int] of string: obj) :: relates_no_units;
function string: file_path() :: relates_no_units;
function string: logstream_to_string() :: relates_no_units;
function string: showCheckerOutput() :: relates_no_units;
function array[int] of string: outputJSON() :: relates_no_units;
function array[int] of string: outputJSONParameters() :: relates_no_units;
function array[int] of string: outputJSON(bool: b) :: relates_no_units;

predicate output_to_section(string: s, string: o) :: relates_no_units;
predicate output_to_json_section(string: s, $T: o) :: relates_no_units;
predicate output_to_json_section(string: s, array[$X] of $T: o) :: relates_no_units;
predicate trace_to_json_section(string: section, $T: x) :: relates_no_units;
predicate trace_to_json_section(string: section, array[$X] of $T: x) :: relates_no_units;

% The IDE's charts.
annotation vis_server(string: file) :: relates_no_units;
annotation vis_server(string: file, $T: user_data) :: relates_no_units;
annotation vis_server(string: file, array[$X] of $T: user_data) :: relates_no_units;
function string: mzn_vis_server(string: file, $T: user_data) :: relates_no_units;
function string: mzn_vis_server(string: file, array[$X] of $T: user_data) :: relates_no_units;
annotation vis_line(float: x, string: label) :: relates_no_units;
annotation vis_line(array[$X] of float: x) :: relates_no_units;
annotation vis_bar(array[$X] of float: x) :: relates_no_units;
annotation vis_column(array[$X] of float: x) :: relates_no_units;
annotation vis_line(array[int] of float: x, array[int] of string: series_labels)
    :: relates_no_units;
annotation vis_bar(array[int] of float: x, array[int] of string: data_labels) :: relates_no_units;
annotation vis_column(array[int] of float: x, array[int] of string: data_labels)
    :: relates_no_units;
annotation vis_bar(array[int, int] of float: x, array[int] of string: series_labels,
    array[int] of string: data_labels) :: relates_no_units;
annotation vis_column(array[int, int] of float: x, array[int] of string: series_labels,
    array[int] of string: data_labels) :: relates_no_units;
annotation vis_line(array[int] of float: x, array[int] of float: y, string: x_label,
    string: y_label) :: relates_no_units;
annotation vis_scatter(array[int] of float: x, array[int] of float: y, string: x_label,
    string: y_label) :: relates_no_units;
annotation vis_scatter_cumulative(array[int] of float: x, array[int] of float: y, string: x_label,
    string: y_label) :: relates_no_units;
annotation vis_scatter_cumulative(float: x, float: y, string: x_label, string: y_label,
    string: series_label) :: relates_no_units;
annotation vis_scatter_cumulative(array[int] of float: x, array[int] of float: y, string: x_label,
    string: y_label, array[int] of string: series_labels) :: relates_no_units;
annotation vis_gantt(array[int] of int: start, array[int] of int: dur) :: relates_no_units;
annotation vis_gantt(array[int] of int: start, array[int] of int: dur, array[int] of string: labels)
    :: relates_no_units;
annotation vis_gantt(array[int] of int: start, array[int] of int: dur, array[int] of string: labels,
    array[int] of string: colors) :: relates_no_units;
annotation vis_graph(array[int] of int: from, array[int] of int: to, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
annotation vis_graph_highlight(array[int] of int: from, array[int] of int: to,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
annotation vis_digraph(array[int] of int: from, array[int] of int: to, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
annotation vis_digraph_highlight(array[int] of int: from, array[int] of int: to,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
annotation vis_graph(array[int] of int: from, array[int] of int: to,
    array[int] of string: edge_labels, array[int] of bool: ns, array[int] of bool: es)
    :: relates_no_units;
annotation vis_graph_highlight(array[int] of int: from, array[int] of int: to,
    array[int] of string: edge_labels, array[int] of bool: ns, array[int] of bool: es)
    :: relates_no_units;
annotation vis_digraph(array[int] of int: from, array[int] of int: to,
    array[int] of string: edge_labels, array[int] of bool: ns, array[int] of bool: es)
    :: relates_no_units;
annotation vis_digraph_highlight(array[int] of int: from, array[int] of int: to,
    array[int] of string: edge_labels, array[int] of bool: ns, array[int] of bool: es)
    :: relates_no_units;
annotation vis_graph(array[int] of string: node_labels, array[int] of int: from,
    array[int] of int: to, array[int] of string: edge_labels, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
annotation vis_graph_highlight(array[int] of string: node_labels, array[int] of int: from,
    array[int] of int: to, array[int] of string: edge_labels, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
annotation vis_digraph(array[int] of string: node_labels, array[int] of int: from,
    array[int] of int: to, array[int] of string: edge_labels, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
annotation vis_digraph_highlight(array[int] of string: node_labels, array[int] of int: from,
    array[int] of int: to, array[int] of string: edge_labels, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
annotation vis_geost_2d(array[$X] of $S: rect_size, array[$Y] of $O: rect_offset,
    array[int] of set of int: shape, array[$Z] of $P: x, array[int] of int: kind)
    :: relates_no_units;
annotation vis_geost_2d(array[int] of int: rect_x, array[int] of int: rect_y,
    array[int] of int: rect_dx, array[int] of int: rect_dy, array[int] of set of int: shape,
    array[int] of int: x, array[int] of int: y, array[int] of int: kind) :: relates_no_units;
