// The types that many modules name in their JSDoc comments.
type Content = import("./common/dom.js").Content;
type Box = import("./common/canvas.js").Box;
type View = import("./common/frame.js").View;
type Contents = import("./common/frame.js").Contents;
type Frame = import("./common/frame.js").Frame;
type Tab = import("./common/frame.js").Tab;
type GrammarModel = import("./grammar/model.js").GrammarModel;
type GrammarSelection = import("./grammar/model.js").GrammarSelection;
type Recording = import("./program/recording.js").Recording;
type SyntaxNode = import("./program/recording.js").SyntaxNode;
type TokenRange = import("./program/recording.js").TokenRange;
type SourceSelection = import("./program/selection.js").SourceSelection;
