#include "app/worked/stage_view.h"

#include "app/common/strings.h"
#include "app/ui/widgets.h"
#include "app/worked/figure_view.h"
#include "app/worked/working_table.h"

#include <algorithm>

namespace quintuple {
namespace {

double scaleWithin(const FigureView& figure, QSize room) {
    const QSizeF size = figure.naturalSize().expandedTo({1, 1});
    return std::min((room.width() - 36) / size.width(), (room.height() - 56) / size.height());
}

} // namespace

StageView::StageView(const Stage& stage, const Wording& wording, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), stage_(stage), figureRow_(new QSplitter(this)), tableRow_(new QSplitter(this)) {
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), figureRow_, tableRow_}) {
        splitter->setHandleWidth(1);
        splitter->setChildrenCollapsible(false);
        connect(splitter, &QSplitter::splitterMoved, this, [this] { userSized_ = true; });
    }
    for (const Figure& figure : stage.figures) {
        const std::size_t index = figures_.size();
        FigureView* view =
            figures_.emplace_back(new FigureView(figure, toQt(wording(figure.title)), wording.notation()));
        figureRow_->addWidget(view);
        connect(view, &FigureView::stateHovered, this, [this, index](State state) {
            point(state == kNoState ? std::vector<StateRef>() : std::vector<StateRef>{{index, state}});
        });
        connect(view, &FigureView::stateClicked, this, [this, index](State state) {
            emit stateClicked({index, state});
        });
    }
    for (std::size_t index = 0; index < stage.tables.size(); ++index) {
        const Table& table = stage.tables[index];
        if (table.header.empty() && table.rows.empty()) {
            continue;
        }
        WorkingTable* view = tables_.emplace_back(new WorkingTable(stage, index, wording));
        addTable(view, toQt(wording(table.title)));
        connect(view, &WorkingTable::hovered, this, &StageView::point);
        connect(view, &WorkingTable::cellClicked, this, &StageView::cellClicked);
        connect(view, &WorkingTable::copyRequested, this,
                [this, index](QPoint position) { emit copyRequested(index, position); });
    }
    figureRow_->setVisible(!figures_.empty());
    tableRow_->setVisible(!tables_.empty());
}

void StageView::addTable(QWidget* view, const QString& title) {
    auto* label = new ElidedLabel;
    label->setText(title);
    setRole(label, "muted");
    QVBoxLayout* layout = column({label, view}, {12, 8, 0, 0}, 4);
    layout->setStretch(1, 1);
    tableRow_->addWidget(boxed(layout, "surface"));
    label->setVisible(!title.isEmpty());
    tableRow_->show();
    allTables_.push_back(view);
}

void StageView::reloadFigures() {
    std::ranges::for_each(figures_, &FigureView::reload);
    shareRoom();
}

void StageView::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    shareRoom();
}

void StageView::shareRoom() {
    if (userSized_) {
        return;
    }
    QList<int> widths;
    QSize tables(0, 0);
    for (const QWidget* table : allTables_) {
        widths << table->sizeHint().width() + 12;
        tables = {tables.width() + widths.last(), std::max(tables.height(), table->sizeHint().height() + 38)};
    }
    // Tables get what they need, up to about half the height below the figures, or the whole height beside a lone one.
    const int tableHeight = std::min(tables.height(), height() * 52 / 100);
    const bool beside = figures_.size() == 1 && tables.width() < width() * 65 / 100 &&
                        scaleWithin(*figures_.front(), {width() - tables.width(), height()}) >
                            1.15 * std::min(1.0, scaleWithin(*figures_.front(), {width(), height() - tableHeight}));
    setOrientation(beside ? Qt::Horizontal : Qt::Vertical);
    if (beside) {
        setSizes({width() - tables.width(), tables.width()});
    } else {
        setSizes({height() - tableHeight, tableHeight});
        for (int& each : widths) {
            each += std::max(0, width() - tables.width()) / static_cast<int>(widths.size());
        }
    }
    tableRow_->setSizes(widths);

    // Figures share the width so that they come out at about the same scale.
    widths.clear();
    for (const FigureView* figure : figures_) {
        widths << qRound(figure->naturalSize().width()) + 120;
    }
    figureRow_->setSizes(widths);
}

void StageView::showStep(StepIndex first, StepIndex index, const Step& shown) {
    for (std::size_t figure = 0; figure < figures_.size(); ++figure) {
        const auto light = std::ranges::find(shown.lights, figure, &Light::figure);
        figures_[figure]->showStep(index, light == shown.lights.end() ? nullptr : &*light);
    }
    for (WorkingTable* table : tables_) {
        table->showStep(first, index, shown.reads);
    }
}

void StageView::point(const std::vector<StateRef>& states) {
    const std::set<StateRef> all = stage_.counterparts(states);
    std::vector<StateSet> byFigure(figures_.size());
    for (const StateRef state : all) {
        byFigure[state.figure].push_back(state.state);
    }
    for (std::size_t figure = 0; figure < figures_.size(); ++figure) {
        figures_[figure]->point(std::move(byFigure[figure]));
    }
    for (WorkingTable* table : tables_) {
        table->point(all);
    }
}

} // namespace quintuple
